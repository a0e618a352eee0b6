package org.signalbench.sut.interlocking;

import java.util.List;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Lie;

/**
 * What the interlocking says. A status is sent when it changes: at the start every route is idle, every transit free
 * and every signal unused and at stop.
 */
public sealed interface InterlockingOutput {
    record Accepted() implements InterlockingOutput {}

    record Refused(List<Hold> holds) implements InterlockingOutput {
        public Refused {
            holds = List.copyOf(holds);
        }
    }

    /** {@code holds} says what a commanded route waits for. */
    record RouteStatus(String route, RouteState state, RouteMode mode, List<Hold> holds) implements InterlockingOutput {
        public RouteStatus {
            holds = List.copyOf(holds);
        }
    }

    record DrivePoint(String point, Lie lie) implements InterlockingOutput {}

    record TransitStatus(String zone, Heading heading, TransitState state) implements InterlockingOutput {}

    /** {@code holds} says what keeps the signal of a formed route at stop. */
    record SignalStatus(String signal, SignalUse use, Aspect aspect, List<Hold> holds) implements InterlockingOutput {
        public SignalStatus {
            holds = List.copyOf(holds);
        }
    }
}
