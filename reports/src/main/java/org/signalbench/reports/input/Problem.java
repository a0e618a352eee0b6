package org.signalbench.reports.input;

/** Something wrong in the input, and what to do about it. */
public record Problem(Place place, String cause, String remedy) {
    @Override
    public String toString() {
        return place + ": " + cause + "\n" + remedy.indent(4).stripTrailing();
    }
}
