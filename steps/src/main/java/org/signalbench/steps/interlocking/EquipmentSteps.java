package org.signalbench.steps.interlocking;

import static org.signalbench.steps.interlocking.ScenarioBox.INTERLOCKING;

import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.Optional;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.track.LayoutName;
import org.signalbench.sut.track.Lie;

/** What happens beside the track: vehicles, wheel detectors, point machines and their faults. */
public final class EquipmentSteps {
    private final Bench bench;
    private final ScenarioBox box;

    public EquipmentSteps(Bench bench, ScenarioBox box) {
        this.bench = bench;
        this.box = box;
    }

    @When("zone {zone} becomes {occupied-free}")
    @Step(
            meaning = "Puts a vehicle into the zone or takes it out, to play a train one zone at a time. It works no"
                    + " wheel detector.",
            example = "zone Z1 becomes occupied",
            needs = INTERLOCKING)
    public void zoneBecomes(LayoutName zone, Boolean occupied) {
        box.occupyByHand(zone.id(), occupied);
    }

    @When("wheel detector {wheel-detector} is hit")
    @Step(
            meaning = "Works the detector as a wheel in its direction would.",
            example = "wheel detector A is hit",
            needs = INTERLOCKING)
    public void wheelHit(PlanName detector) {
        box.box().wheelDetectors().hit(detector.id());
    }

    @When("wheel detector {wheel-detector} fails")
    @Step(meaning = "The detector reports no more wheels.", example = "wheel detector A fails", needs = INTERLOCKING)
    public void wheelDetectorFails(PlanName detector) {
        box.box().wheelDetectors().setFailed(detector.id(), true);
    }

    @When("wheel detector {wheel-detector} is repaired")
    @Step(meaning = "The detector works again.", example = "wheel detector A is repaired", needs = INTERLOCKING)
    public void wheelDetectorRepaired(PlanName detector) {
        box.box().wheelDetectors().setFailed(detector.id(), false);
    }

    @When("point {point} jams")
    @Step(
            meaning = "The blades stay where they are, at one side or between the two.",
            example = "point P1 jams",
            needs = INTERLOCKING)
    public void jams(LayoutName point) {
        box.box().points().jam(point.id());
    }

    @When("point {point} loses its detection")
    @Step(
            meaning = "The point still moves, and reports no position.",
            example = "point P1 loses its detection",
            needs = INTERLOCKING)
    public void losesDetection(LayoutName point) {
        box.box().points().loseDetection(point.id());
    }

    @When("point {point} is repaired")
    @Step(
            meaning = "Ends both faults. The blades go on to the side that was last ordered.",
            example = "point P1 is repaired",
            needs = INTERLOCKING)
    public void repaired(LayoutName point) {
        box.box().points().repair(point.id());
    }

    @Then("point {point} lies {point-lie}")
    @Step(
            meaning = "The blades really lie at this side, whatever their detection says.",
            example = "point P1 lies reverse",
            needs = INTERLOCKING)
    public void lies(LayoutName point, Lie lie) {
        expectLie(point, Optional.of(lie));
    }

    @Then("point {point} lies between its positions")
    @Step(
            meaning = "The blades are running, or have jammed on their way.",
            example = "point P1 lies between its positions",
            needs = INTERLOCKING)
    public void liesBetween(LayoutName point) {
        expectLie(point, Optional.empty());
    }

    private void expectLie(LayoutName point, Optional<Lie> expected) {
        Optional<Lie> real = box.box().points().trueLie(point.id());
        if (!real.equals(expected)) {
            throw bench.mismatch("point " + point + " lies " + words(expected), "it lies " + words(real));
        }
    }

    private static String words(Optional<Lie> lie) {
        return lie.map(Lie::toString).orElse("between its positions");
    }
}
