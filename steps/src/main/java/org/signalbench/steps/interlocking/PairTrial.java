package org.signalbench.steps.interlocking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.routes.WrittenTable;
import org.signalbench.sut.interlocking.InterlockingInput;
import org.signalbench.sut.interlocking.RouteMode;
import org.signalbench.sut.interlocking.RouteState;

/** Tries each ordered pair of routes on the running interlocking, against the written control table. */
final class PairTrial {
    private static final int LISTED_AT_MOST = 10;

    private record Difference(String first, String second, String text) {}

    private final Bench bench;
    private final ScenarioBox box;
    private final Indications panel;
    private final WrittenTable table;

    PairTrial(Bench bench, ScenarioBox box) {
        this.bench = bench;
        this.box = box;
        panel = box.panel();
        table = box.routes().writtenTable().orElseThrow(() -> new Inconclusive("The layout has no control table."));
    }

    void tryAll() {
        if (!panel.routes().isEmpty() || !panel.lockedTransits().isEmpty()) {
            throw new Inconclusive("Pairs of routes can be tried only while no route is set and no transit is locked.");
        }
        List<String> routes = box.routes().routeIds();
        List<Difference> differences = new ArrayList<>();
        for (String first : routes) {
            setAlone(first);
            for (String second : routes) {
                if (!first.equals(second)) {
                    setBeside(first, second).ifPresent(differences::add);
                    cancel(second);
                    expectStillFormed(first, second + " is cancelled");
                }
            }
            cancel(first);
        }
        box.takeDrives();
        if (!differences.isEmpty()) {
            fail(differences);
        }
    }

    private void setAlone(String route) {
        if (!set(route)) {
            throw bench.mismatch("route " + route + " forms when it is set alone", Wording.of(panel.route(route)));
        }
    }

    private void expectStillFormed(String route, String event) {
        if (!isFormed(route)) {
            throw bench.mismatch("route " + route + " stays formed when " + event, Wording.of(panel.route(route)));
        }
    }

    private Optional<Difference> setBeside(String first, String second) {
        boolean together = set(second);
        expectStillFormed(first, second + " is set");
        if (together != table.conflict(first, second)) {
            return Optional.empty();
        }
        String text = together
                ? first + ", then " + second + ": the table forbids it, but both formed"
                : first + ", then " + second + ": the table allows it, but " + Wording.of(panel.route(second));
        return Optional.of(new Difference(first, second, text));
    }

    private boolean set(String route) {
        box.command(new InterlockingInput.SetRoute(route, RouteMode.AUTOMATIC));
        bench.simulation().advanceBy(box.timeToSetARoute().toMillis());
        return isFormed(route);
    }

    private boolean isFormed(String route) {
        return panel.route(route).state() == RouteState.FORMED;
    }

    // A route that stayed would hold back the next pairs, and they would pass for conflicts.
    private void cancel(String route) {
        box.command(new InterlockingInput.CancelRoute(route));
        BooleanSupplier gone = () -> panel.route(route).state() == RouteState.IDLE;
        if (!gone.getAsBoolean() && !bench.waitUntil(box.timeToSetARoute(), gone)) {
            throw bench.mismatch("route " + route + " is idle once it is cancelled", Wording.of(panel.route(route)));
        }
    }

    private void fail(List<Difference> differences) {
        // Once more, so that the last messages and the track diagram show the first of them.
        Difference shown = differences.get(0);
        setAlone(shown.first());
        setBeside(shown.first(), shown.second());
        String more =
                differences.size() > LISTED_AT_MOST ? "\nand " + (differences.size() - LISTED_AT_MOST) + " more" : "";
        throw bench.mismatch(
                "two routes form together exactly when the control table lists no conflict between them",
                differences.stream().limit(LISTED_AT_MOST).map(Difference::text).collect(Collectors.joining("\n"))
                        + more);
    }
}
