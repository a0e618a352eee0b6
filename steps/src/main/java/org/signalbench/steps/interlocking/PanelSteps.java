package org.signalbench.steps.interlocking;

import static org.signalbench.steps.interlocking.ScenarioBox.INTERLOCKING;

import io.cucumber.java.en.Then;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.language.Reference;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.track.LayoutName;
import org.signalbench.sut.interlocking.Aspect;
import org.signalbench.sut.interlocking.InterlockingOutput.RouteStatus;
import org.signalbench.sut.interlocking.InterlockingOutput.SignalStatus;
import org.signalbench.sut.interlocking.RouteMode;
import org.signalbench.sut.interlocking.RouteState;
import org.signalbench.sut.interlocking.SignalUse;
import org.signalbench.sut.interlocking.TransitState;

/** Checks on what the interlocking has said of routes, signals, transits and points. */
public final class PanelSteps {
    private final Bench bench;
    private final ScenarioBox box;
    private final Indications panel;

    public PanelSteps(Bench bench, ScenarioBox box) {
        this.bench = bench;
        this.box = box;
        panel = box.panel();
    }

    @Then("route {route} is {route-state}{time-limit}")
    @Step(meaning = "The route is in this state.", example = "route A-B is idle within 30 s", needs = INTERLOCKING)
    public void routeIs(PlanName route, RouteState state, Duration limit) {
        bench.waitUntil(limit, () -> panel.route(route.id()).state() == state);
        expectRoute(route, "is " + state, status -> status.state() == state);
    }

    @Then("route {route} is formed in {route-mode} mode")
    @Step(
            meaning = "The route is formed, and has this mode.",
            example = "route A-B is formed in permanent mode",
            needs = INTERLOCKING)
    public void formedIn(PlanName route, RouteMode mode) {
        expectRoute(
                route,
                "is formed in " + mode + " mode",
                status -> status.state() == RouteState.FORMED && status.mode() == mode);
    }

    @Then("route {route} is held by {holds}")
    @Step(
            meaning = "The route is commanded and waits, for exactly these reasons.",
            example = "route A-C is held by \"route A-B formed, point P1 out of position\"",
            needs = INTERLOCKING)
    public void routeHeld(PlanName route, Listed holds) {
        expectRoute(
                route,
                "is commanded, held by: " + holds,
                status -> status.state() == RouteState.COMMANDED && Wording.matches(holds, status.holds()));
    }

    @Then("signal {signal} shows {signal-aspect}{time-limit}")
    @Step(meaning = "The signal has this aspect.", example = "signal A shows proceed within 4 s", needs = INTERLOCKING)
    public void shows(LayoutName signal, InterlockingParameters.Showing showing, Duration limit) {
        bench.waitUntil(
                limit,
                () -> showing.aspects().contains(panel.signal(signal.id()).aspect()));
        expectSignal(
                signal, "shows " + showing.word(), status -> showing.aspects().contains(status.aspect()));
    }

    @Then("signal {signal} is held by {holds}")
    @Step(
            meaning = "The signal of a formed route shows stop, for exactly these reasons.",
            example = "signal A is held by \"point P1 not detected\"",
            needs = INTERLOCKING)
    public void signalHeld(LayoutName signal, Listed holds) {
        expectSignal(
                signal,
                "shows stop, held by: " + holds,
                status -> status.aspect() == Aspect.STOP
                        && status.use() != SignalUse.UNUSED
                        && Wording.matches(holds, status.holds()));
    }

    @Then("the use of signal {signal} is {signal-use}")
    @Step(
            meaning = "The signal plays this part in a formed route. That is not its aspect.",
            example = "the use of signal A is origin",
            needs = INTERLOCKING)
    public void use(LayoutName signal, SignalUse use) {
        expectSignal(signal, "is " + use, status -> status.use() == use);
    }

    @Then("the locked transits are {transits}")
    @Step(
            meaning = "Exactly these transits are taken or blocked.",
            example = "the locked transits are \"Z1 up, ZM up\"",
            needs = INTERLOCKING)
    public void transits(Listed expected) {
        List<String> locked = lockedTransits();
        if (!expected.isExactly(locked)) {
            throw bench.mismatch("the locked transits are " + expected, "locked are: " + list(locked));
        }
    }

    @Then("no transit is locked")
    @Step(meaning = "Every transit is free.", example = "no transit is locked", needs = INTERLOCKING)
    public void noTransit() {
        if (!lockedTransits().isEmpty()) {
            throw bench.mismatch("no transit is locked", "locked are: " + list(lockedTransits()));
        }
    }

    @Then("the interlocking drives {point-lies}")
    @Step(
            meaning = "Exactly these point machines have been given an order since the last \"drives\" step.",
            example = "the interlocking drives \"P1 reverse\"",
            needs = INTERLOCKING)
    public void drives(Listed expected) {
        List<String> driven = takeDrives();
        if (!expected.isExactly(driven)) {
            throw bench.mismatch("the interlocking drives " + expected, "it drove: " + list(driven));
        }
    }

    @Then("the interlocking drives no point")
    @Step(
            meaning = "No point machine has been given an order since the last \"drives\" step.",
            example = "the interlocking drives no point",
            needs = INTERLOCKING)
    public void drivesNothing() {
        List<String> driven = takeDrives();
        if (!driven.isEmpty()) {
            throw bench.mismatch("the interlocking drives no point", "it drove: " + list(driven));
        }
    }

    @Then("every pair of routes can be set together exactly when {control-table} allows it")
    @Step(
            meaning = "Sets each route with each other one, in both orders, and compares what forms with the"
                    + " control_table that is written in the layout. No route may be set before.",
            example = "every pair of routes can be set together exactly when the control table allows it",
            needs = INTERLOCKING)
    public void everyPair(Reference writtenInTheLayout) {
        new PairTrial(bench, box).tryAll();
    }

    private void expectRoute(PlanName route, String expected, Predicate<RouteStatus> holds) {
        RouteStatus status = panel.route(route.id());
        if (!holds.test(status)) {
            throw bench.mismatch("route " + route.id() + " " + expected, Wording.of(status));
        }
    }

    private void expectSignal(LayoutName signal, String expected, Predicate<SignalStatus> holds) {
        SignalStatus status = panel.signal(signal.id());
        if (!holds.test(status)) {
            throw bench.mismatch("signal " + signal + " " + expected, Wording.of(status));
        }
    }

    private List<String> lockedTransits() {
        return panel.lockedTransits().entrySet().stream()
                .map(transit ->
                        transit.getKey() + (transit.getValue() == TransitState.BLOCKED ? " " + transit.getValue() : ""))
                .toList();
    }

    private List<String> takeDrives() {
        return box.takeDrives().stream()
                .map(drive -> drive.point() + " " + drive.lie())
                .toList();
    }

    private static String list(List<String> items) {
        return items.isEmpty() ? "none" : String.join(", ", items);
    }
}
