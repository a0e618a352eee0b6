package org.signalbench.sut.interlocking;

import org.jspecify.annotations.Nullable;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Lie;

/** What the interlocking is told: commands, each of which gets one answer, and reports from the track. */
public sealed interface InterlockingInput {
    record SetRoute(String route, RouteMode mode) implements InterlockingInput {}

    record CancelRoute(String route) implements InterlockingInput {}

    record StartTimedRelease(String route) implements InterlockingInput {}

    record MovePoint(String point, Lie lie) implements InterlockingInput {}

    record BlockPoint(String point, boolean blocked) implements InterlockingInput {}

    record BlockTransit(String zone, Heading heading, boolean blocked) implements InterlockingInput {}

    record ZoneDetection(String zone, boolean occupied) implements InterlockingInput {}

    /** {@code lie} is null when the point is detected in neither position. */
    record PointDetection(String point, @Nullable Lie lie) implements InterlockingInput {}

    record WheelHit(String detector) implements InterlockingInput {}

    /** From the RBC. While an authority stands over a route, a manual or timed release only closes its signal. */
    record AuthorityOver(String route, boolean stands) implements InterlockingInput {}
}
