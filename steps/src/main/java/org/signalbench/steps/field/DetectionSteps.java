package org.signalbench.steps.field;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.time.Duration;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.rbc.RbcSteps;
import org.signalbench.steps.track.LayoutName;
import org.signalbench.steps.track.ScenarioLayout;
import org.signalbench.steps.vss.VssSteps;
import org.signalbench.sut.hardware.Detection;

/** Track circuits and axle counters, with their delays and faults. */
public final class DetectionSteps {
    private final Bench bench;
    private final Detection detection;

    public DetectionSteps(Bench bench, Field field) {
        this.bench = bench;
        detection = field.detection();
    }

    @Given("train detection takes {duration} to show occupied and {duration} to show free")
    @Step(
            meaning = "Sets how long a change must last before any detector shows it. Otherwise it shows at once.",
            example = "train detection takes 1 s to show occupied and 3 s to show free",
            affects = Field.DETECTION)
    public void delays(Duration occupy, Duration clear) {
        detection.setDelays(occupy.toMillis(), clear.toMillis());
    }

    @When("the detection of {ttd} sticks at {occupied-free}")
    @Step(
            meaning = "The detector shows this, whatever is on the track, until it is repaired.",
            example = "the detection of TTD20 sticks at occupied",
            needs = ScenarioLayout.LAYOUT,
            provides = Field.DETECTION,
            excludes = {VssSteps.VSS_ALONE, RbcSteps.RBC_ALONE})
    public void sticks(LayoutName ttd, Boolean occupied) {
        detection.fail(ttd.id(), occupied ? Detection.Fault.STUCK_OCCUPIED : Detection.Fault.STUCK_FREE);
    }

    @When("the detection of {ttd} flickers for {duration}")
    @Step(
            meaning = "The detector shows the opposite of the truth for this long. The step lets no time pass.",
            example = "the detection of TTD20 flickers for 500 ms",
            needs = ScenarioLayout.LAYOUT,
            provides = Field.DETECTION,
            excludes = {VssSteps.VSS_ALONE, RbcSteps.RBC_ALONE})
    public void flickers(LayoutName ttd, Duration duration) {
        detection.flicker(ttd.id(), duration.toMillis());
    }

    @When("the detection of {ttd} is repaired")
    @Step(
            meaning = "A detector that was stuck shows the truth again.",
            example = "the detection of TTD20 is repaired",
            needs = {ScenarioLayout.LAYOUT, Field.DETECTION})
    public void repaired(LayoutName ttd) {
        detection.repair(ttd.id());
    }

    @Then("the detection of {ttd} shows {occupied-free}")
    @Step(
            meaning = "What the simulated detector shows now.",
            example = "the detection of TTD20 shows occupied",
            needs = {ScenarioLayout.LAYOUT, Field.DETECTION})
    public void shows(LayoutName ttd, Boolean occupied) {
        if (detection.showsOccupied(ttd.id()) != occupied) {
            throw bench.mismatch(ttd + " shows " + word(occupied), "it shows " + word(!occupied));
        }
    }

    private static String word(boolean occupied) {
        return occupied ? "occupied" : "free";
    }
}
