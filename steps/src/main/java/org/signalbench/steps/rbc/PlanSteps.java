package org.signalbench.steps.rbc;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.When;
import org.signalbench.steps.braking.TrainFixture;
import org.signalbench.steps.language.Parameter;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.track.TrainName;
import org.signalbench.steps.track.WayPosition;
import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.rbc.RbcInput;

/** What the RBC is told of a train's data, and of its entry and exit. */
public final class PlanSteps {
    private final RbcSteps rbc;

    public PlanSteps(RbcSteps rbc) {
        this.rbc = rbc;
    }

    @ParameterType(name = "may-or-not", value = "may|may not")
    @Parameter("may, or may not")
    public Boolean may(String words) {
        return words.equals("may");
    }

    @When("the RBC is told that {train} should have the train data {train-data}")
    @Step(
            meaning = "The RBC proposes this data, and agrees to no other. Otherwise it agrees to any.",
            example = "the RBC is told that train A should have the train data \"freight\"",
            needs = RbcSteps.RBC_ALONE)
    public void plannedData(TrainName train, TrainFixture data) {
        rbc.port().send(new RbcInput.PlannedTrainData(train.id(), data.data()));
    }

    @When("the RBC is told that {train} {may-or-not} enter")
    @Step(
            meaning = "Bars the train from the RBC's area, or lifts the bar. No train is barred at the start.",
            example = "the RBC is told that train A may not enter",
            needs = RbcSteps.RBC_ALONE)
    public void entry(TrainName train, Boolean may) {
        rbc.port().send(new RbcInput.EntryBar(train.id(), !may));
    }

    @When("the RBC is told that {train} will leave for level {level-without-rbc} at {position}")
    @Step(
            meaning = "Names the border on the main way at which the train leaves the RBC's area.",
            example = "the RBC is told that train A will leave for level 1 at 3000 m",
            needs = RbcSteps.RBC_ALONE)
    public void exit(TrainName train, Level level, WayPosition border) {
        rbc.port().send(new RbcInput.PlannedExit(train.id(), level, border.metres()));
    }
}
