package org.signalbench.sut.vss;

import org.signalbench.sut.track.Heading;

/**
 * The VSSs from {@code rear} to {@code front} [3.3.1]. While a train waits for the TTD ahead to detect it there are
 * none, and the front is just behind the rear.
 *
 * @param reported where the latest reports put the train's ends, which the location follows as far as it may
 */
public record Location(Heading heading, int rear, int front, Ends reported) {
    /** VSS numbers, which are one outside the line for a position beyond it. */
    public record Ends(int front, int confirmedRear, int assumedRear) {}

    static Location from(Heading heading, int rear, int front) {
        return new Location(heading, rear, front, new Ends(front, rear, rear));
    }

    /** No VSS yet: {@code next} will be the first. */
    static Location before(Heading heading, int next) {
        return from(heading, next, next - heading.sign());
    }

    Span span() {
        return Span.along(heading, rear, front);
    }

    /** With the VSSs that the front has reported and may not take in yet. */
    Span reach() {
        return span().hull(Span.along(heading, rear, reported.front()));
    }

    int ahead(int vss) {
        return vss + heading.sign();
    }

    int behind(int vss) {
        return vss - heading.sign();
    }

    boolean isAhead(int vss, int of) {
        return Integer.signum(vss - of) == heading.sign();
    }

    Location facing(Heading direction) {
        return direction == heading ? this : from(direction, /* rear= */ front, /* front= */ rear);
    }

    Location withFront(int vss) {
        return new Location(heading, rear, vss, reported);
    }

    Location withRear(int vss) {
        return new Location(heading, vss, front, reported);
    }

    Location with(Ends ends) {
        return new Location(heading, rear, front, ends);
    }
}
