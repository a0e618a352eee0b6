package org.signalbench.sut.hardware;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.track.Passage;
import org.signalbench.sut.track.Spot;

/**
 * One part of a passage, placed on a train's own axis, which rises in the direction in which the train faces. The
 * indices just outside the passage's parts stand for the endless, undetected track beyond a track end.
 *
 */
final class Piece {
    private final Passage passage;
    private final int index;

    /** Where the passage begins on the axis. */
    private final double entryM;

    /** Where it ends, which is kept because summing the parts of a long line is slow. */
    private final double exitM;

    private final double lowM;
    private final double highM;
    private final int partCount;

    // Monitors look along the same pieces in every cycle, so what they find is kept.
    private @Nullable Piece next;
    private @Nullable Occupancy knownIn;
    private List<Footprint> occupants = List.of();

    private Piece(Passage passage, int index, double entryM, double exitM, double lowM, double highM) {
        this.passage = passage;
        this.index = index;
        this.entryM = entryM;
        this.exitM = exitM;
        this.lowM = lowM;
        this.highM = highM;
        partCount = passage.element().parts().size();
    }

    Passage passage() {
        return passage;
    }

    double lowM() {
        return lowM;
    }

    double highM() {
        return highM;
    }

    /** What stands in its TTD. The list follows every change. */
    List<Footprint> occupants(Occupancy occupancy) {
        if (!occupancy.equals(knownIn)) {
            knownIn = occupancy;
            occupants = isOnLayout() ? occupancy.on(ttd()) : List.of();
        }
        return occupants;
    }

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
        return index >= 0 && index < partCount;
    }

    boolean endsPassage() {
        return index == partCount - 1;
    }

    String ttd() {
        return passage.part(index).ttd();
    }

    Piece nextInPassage() {
        if (next == null) {
            double lengthM = endsPassage()
                    ? Double.POSITIVE_INFINITY
                    : passage.part(index + 1).lengthM();
            next = new Piece(passage, index + 1, entryM, exitM, highM, highM + lengthM);
        }
        return next;
    }

    /** The same piece, for a train that faces the other way. */
    Piece mirrored() {
        return new Piece(passage.reversed(), partCount - 1 - index, -exitM, -entryM, -highM, -lowM);
    }

    /** Whether both are the same part of one element, whichever way they face. */
    boolean isSameTrackAs(Piece other) {
        return passage.element().id().equals(other.passage.element().id())
                && index == (facesLike(other) ? other.index : partCount - 1 - other.index);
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
}
