package org.signalbench.sut.hardware;

import org.signalbench.sut.track.Passage;
import org.signalbench.sut.track.Spot;

/**
 * One part of a passage, placed on a train's own axis, which rises in the direction in which the train faces. The
 * indices just outside the passage's parts stand for the endless, undetected track beyond a track end.
 *
 * @param entryM where the passage begins on the axis
 * @param exitM where it ends, which is kept because summing the parts of a long line is slow
 */
record Piece(Passage passage, int index, double entryM, double exitM, double lowM, double highM) {
    static Piece firstOf(Passage passage, double entryM) {
        return new Piece(
                passage,
                0,
                entryM,
                entryM + passage.lengthM(),
                entryM,
                entryM + passage.part(0).lengthM());
    }

    boolean isOnLayout() {
        return index >= 0 && index < partCount();
    }

    boolean endsPassage() {
        return index == partCount() - 1;
    }

    String ttd() {
        return passage.part(index).ttd();
    }

    Piece nextInPassage() {
        double lengthM = endsPassage()
                ? Double.POSITIVE_INFINITY
                : passage.part(index + 1).lengthM();
        return new Piece(passage, index + 1, entryM, exitM, highM, highM + lengthM);
    }

    /** The same piece, for a train that faces the other way. */
    Piece mirrored() {
        return new Piece(passage.reversed(), partCount() - 1 - index, -exitM, -entryM, -highM, -lowM);
    }

    /** Whether both are the same part of one element, whichever way they face. */
    boolean isSameTrackAs(Piece other) {
        return passage.element().id().equals(other.passage.element().id())
                && index == (facesLike(other) ? other.index : partCount() - 1 - other.index);
    }

    /** A place on this piece's axis as one on the axis of another piece of the same track. */
    double convert(double axisM, Piece other) {
        return facesLike(other) ? other.lowM + (axisM - lowM) : other.highM - (axisM - lowM);
    }

    private boolean facesLike(Piece other) {
        return passage.direction() == other.passage.direction();
    }

    Spot spotAt(double axisM) {
        return new Spot(passage, axisM - entryM);
    }

    private int partCount() {
        return passage.element().parts().size();
    }
}
