package org.signalbench.sut.track;

/** The extent of a TTD or VSS on a way. {@code fromM} is the lower position. */
public record Stretch(String id, double fromM, double toM) {
    public double entryM(Heading heading) {
        return heading == Heading.UP ? fromM : toM;
    }

    public double exitM(Heading heading) {
        return heading == Heading.UP ? toM : fromM;
    }
}
