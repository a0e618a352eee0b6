package org.signalbench.steps.explore.search;

/** Why a search stopped. Only the first can prove anything. */
public enum Ending {
    FINISHED("finished"),
    VIOLATION("stopped at the first violation"),
    STATES("cut short at its limit of states"),
    DEPTH("cut short at its limit of depth"),
    TIME("cut short at its limit of time"),
    MEMORY("cut short at its limit of memory");

    private final String words;

    Ending(String words) {
        this.words = words;
    }

    @Override
    public String toString() {
        return words;
    }
}
