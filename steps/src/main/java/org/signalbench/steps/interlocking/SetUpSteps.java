package org.signalbench.steps.interlocking;

import static org.signalbench.steps.interlocking.ScenarioBox.INTERLOCKING;
import static org.signalbench.steps.track.ScenarioLayout.LAYOUT;

import io.cucumber.java.en.Given;
import java.time.Duration;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.field.Field;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.track.LayoutName;
import org.signalbench.sut.interlocking.Aspect;
import org.signalbench.sut.interlocking.InterlockingInput;
import org.signalbench.sut.interlocking.RouteMode;
import org.signalbench.sut.interlocking.RouteState;
import org.signalbench.sut.track.Lie;

/** How a signal box starts. */
public final class SetUpSteps {
    private final Bench bench;
    private final ScenarioBox box;

    public SetUpSteps(Bench bench, ScenarioBox box) {
        this.bench = bench;
        this.box = box;
    }

    @Given("the interlocking's clear delay is {duration}")
    @Step(
            meaning = "Sets how long a zone must show clear before the interlocking believes it. Otherwise 2 s.",
            example = "the interlocking's clear delay is 0 s",
            before = INTERLOCKING)
    public void clearDelay(Duration delay) {
        box.setClearDelay(delay);
    }

    @Given("the interlocking's timed release takes {duration}")
    @Step(
            meaning = "Sets the wait from closing the signal to releasing the route. Otherwise 3 min.",
            example = "the interlocking's timed release takes 1 min",
            before = INTERLOCKING)
    public void timedRelease(Duration wait) {
        box.setTimedRelease(wait);
    }

    @Given("the points take {throw-time} to throw")
    @Step(
            meaning = "Sets the running time of all point machines. Otherwise 4 s.",
            example = "the points take 6 s to throw",
            before = INTERLOCKING)
    public void throwTime(Duration time) {
        box.setThrowTime(time);
    }

    @Given("point {point} starts {point-lie}")
    @Step(
            meaning = "Says how a point lies when the interlocking starts. Otherwise normal.",
            example = "point P1 starts reverse",
            needs = LAYOUT,
            before = INTERLOCKING)
    public void startingLie(LayoutName point, Lie lie) {
        box.setStartingLie(point.id(), lie);
    }

    @Given("point {point} starts with no detection")
    @Step(
            meaning = "The point's detection is already lost when the interlocking starts.",
            example = "point P1 starts with no detection",
            needs = LAYOUT,
            before = INTERLOCKING)
    public void startingUndetected(LayoutName point) {
        box.setStartingUndetected(point.id());
    }

    @Given("the interlocking is running")
    @Step(
            meaning = "Starts the interlocking with no route set, its point machines and wheel detectors, and the"
                    + " safety monitors. A breach fails the scenario at once.",
            example = "the interlocking is running",
            needs = LAYOUT,
            starts = INTERLOCKING,
            provides = Field.DETECTION)
    public void running() {
        box.start();
    }

    @Given("route {route} has been set")
    @Step(
            meaning = "Sets the route, and lets time pass until its signal shows proceed. If it does not, the scenario"
                    + " is inconclusive. A later \"drives\" step counts from here.",
            example = "route A-B has been set",
            needs = INTERLOCKING)
    public void hasBeenSet(PlanName route) {
        String entry = box.routes().plan().routes().stream()
                .filter(candidate -> candidate.id().equals(route.id()))
                .findFirst()
                .orElseThrow()
                .entry();
        Indications panel = box.panel();
        box.command(new InterlockingInput.SetRoute(route.id(), RouteMode.AUTOMATIC));
        if (!bench.waitUntil(
                box.timeToSetARoute(),
                () -> panel.route(route.id()).state() == RouteState.FORMED
                        && panel.signal(entry).aspect() != Aspect.STOP)) {
            throw bench.mismatch(
                    "route " + route.id() + " is formed, and signal " + entry + " shows proceed",
                    Wording.of(panel.route(route.id())) + "\n" + Wording.of(panel.signal(entry)));
        }
        box.takeDrives();
    }
}
