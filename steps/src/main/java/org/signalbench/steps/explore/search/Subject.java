package org.signalbench.steps.explore.search;

/** What can be searched exhaustively. */
public enum Subject {
    ATP("the ATP"),
    INTERLOCKING("the interlocking"),
    VSS("the VSS logic");

    private final String title;

    Subject(String title) {
        this.title = title;
    }

    @Override
    public String toString() {
        return title;
    }
}
