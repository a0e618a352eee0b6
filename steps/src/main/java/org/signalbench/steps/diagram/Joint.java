package org.signalbench.steps.diagram;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.chart.Svg;
import org.signalbench.sut.track.End;
import org.signalbench.sut.track.Path;

/** Track from one piece to another on its right. A stub has no port. */
record Joint(
        Piece left,
        @Nullable End leftPort,
        Piece right,
        @Nullable End rightPort) {
    /** The width over which a track changes rows. */
    static final double SLOPE = 44;

    private static final double BESIDE_A_JUNCTION = 36;
    private static final double BETWEEN_SECTIONS = 4;

    boolean leavesAside() {
        return isAside(left, leftPort);
    }

    boolean arrivesAside() {
        return isAside(right, rightPort);
    }

    boolean isStraight() {
        return !leavesAside() && !arrivesAside();
    }

    double length() {
        return right.x - left.right();
    }

    double shortest() {
        if (!isStraight()) {
            return left.line == right.line ? 3 * SLOPE : SLOPE;
        }
        return Math.max(BETWEEN_SECTIONS, roomBeside(left) + roomBeside(right));
    }

    /** A junction has no width, so the level track beside it makes room for its label. */
    private static double roomBeside(Piece piece) {
        if (!piece.isJunction()) {
            return 0;
        }
        long slopes = Stream.concat(piece.before.stream(), piece.after.stream())
                .filter(joint -> !joint.isStraight())
                .count();
        double label = Svg.widthOf(piece.label + " N");
        return Math.max(BESIDE_A_JUNCTION, slopes > 1 ? label : label / 2 + 6);
    }

    /** An element's first path is drawn level, and its other ports lead aside. */
    private static boolean isAside(Piece piece, @Nullable End port) {
        if (piece.element == null || port == null) {
            return false;
        }
        Path level = piece.element.paths().get(0);
        return !port.port().equals(level.a()) && !port.port().equals(level.b());
    }
}
