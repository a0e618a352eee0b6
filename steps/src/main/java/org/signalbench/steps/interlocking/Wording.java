package org.signalbench.steps.interlocking;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.language.Reference;
import org.signalbench.steps.track.LayoutName;
import org.signalbench.sut.interlocking.Hold;
import org.signalbench.sut.interlocking.InterlockingOutput;
import org.signalbench.sut.interlocking.RouteMode;

/** Holds and statuses in the words that steps and reports use. */
final class Wording {
    /** A reason's words before and after the name, and what kind of thing that names. */
    record Phrase(String before, String after, Function<String, Reference> name) {
        String with(String id) {
            return before + " " + id + " " + after;
        }
    }

    private Wording() {}

    static Phrase of(Hold.Reason reason) {
        return switch (reason) {
            case ROUTE_FORMED -> new Phrase("route", "formed", PlanName::route);
            case ROUTE_NOT_FORMED -> new Phrase("route", "not formed", PlanName::route);
            case OLDER_COMMAND -> new Phrase("route", "commanded earlier", PlanName::route);
            case RELEASE_FORBIDDEN -> new Phrase("release of", "forbidden", PlanName::route);
            case TIMED_RELEASE -> new Phrase("timed release of", "running", PlanName::route);
            case POINT_POSITION -> new Phrase("point", "out of position", LayoutName::point);
            case POINT_DETECTION -> new Phrase("point", "not detected", LayoutName::point);
            case POINT_BLOCKED -> new Phrase("point", "blocked", LayoutName::point);
            case TRANSIT_TAKEN -> new Phrase("transit of", "taken", LayoutName::zone);
            case TRANSIT_BLOCKED -> new Phrase("transit of", "blocked", LayoutName::zone);
            case ZONE_OCCUPIED -> new Phrase("zone", "occupied", LayoutName::zone);
            case APPROACH_OCCUPIED -> new Phrase("approach zone", "occupied", LayoutName::zone);
            case SIGNAL_ORIGIN -> new Phrase("signal", "in use as an origin", LayoutName::signal);
            case SIGNAL_PASSED -> new Phrase("signal", "passed by a train", LayoutName::signal);
        };
    }

    static String of(List<Hold> holds) {
        return holds.isEmpty()
                ? "no reason given"
                : holds.stream().map(Wording::of).collect(Collectors.joining(", "));
    }

    /** An outside implementation need not give reasons, and then a step that asks for them cannot judge it. */
    static boolean matches(Listed expected, List<Hold> given) {
        if (given.isEmpty()) {
            throw new Inconclusive("The interlocking gives no reason, so \"" + expected + "\" cannot be checked.");
        }
        return expected.isExactly(given.stream().map(Wording::of).toList());
    }

    private static String of(Hold hold) {
        return of(hold.reason()).with(hold.name());
    }

    static String of(InterlockingOutput.RouteStatus route) {
        String mode = route.mode() == RouteMode.AUTOMATIC ? "" : " in " + route.mode() + " mode";
        return "route " + route.route() + " is " + route.state() + mode + heldBy(route.holds());
    }

    static String of(InterlockingOutput.SignalStatus signal) {
        return "signal " + signal.signal() + " (" + signal.use() + ") shows " + signal.aspect()
                + heldBy(signal.holds());
    }

    private static String heldBy(List<Hold> holds) {
        return holds.isEmpty() ? "" : ", held by: " + of(holds);
    }
}
