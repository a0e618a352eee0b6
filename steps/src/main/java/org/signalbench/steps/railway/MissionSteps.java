package org.signalbench.steps.railway;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.time.Duration;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.field.Field;
import org.signalbench.steps.field.PlacedTrain;
import org.signalbench.steps.field.TrainSteps;
import org.signalbench.steps.language.Parameter;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.rbc.ExpectedAuthority;
import org.signalbench.steps.track.ScenarioLayout;
import org.signalbench.steps.track.WayStretch;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.hardware.AuthorityDriver;
import org.signalbench.sut.kernel.Speed;
import org.signalbench.sut.railway.MissionTrain;
import org.signalbench.sut.railway.ReportingTrain;
import org.signalbench.sut.track.Heading;

/** Trains on a mission in the running railway, and their drivers. */
public final class MissionSteps {
    private final Bench bench;
    private final ScenarioLayout layout;
    private final Field field;
    private final Railway railway;
    private final TrainSteps placing;

    public MissionSteps(Bench bench, ScenarioLayout layout, Field field, Railway railway, TrainSteps placing) {
        this.placing = placing;
        this.bench = bench;
        this.layout = layout;
        this.field = field;
        this.railway = railway;
    }

    @ParameterType(name = "with-without", value = "with|without")
    @Parameter("with, or without")
    public Boolean with(String word) {
        return word.equals("with");
    }

    @When("{placed-train} starts its mission {with-without} integrity monitoring")
    @Step(
            meaning =
                    "The train reports its position now and every 5 s. Its driver keeps it standing until told to drive.",
            example = "train A starts its mission with integrity monitoring",
            needs = Railway.RAILWAY)
    public void startsMission(PlacedTrain name, Boolean monitored) {
        ReportingTrain train = railway.reporting(name);
        if (train.isOnMission()) {
            throw new Inconclusive("The scenario has started the mission of " + name.name() + " already.");
        }
        if (layout.way().headingOf(field.train(name.name()).front()).isEmpty()) {
            throw new Inconclusive("The RBC looks after the main way, and " + name.name() + " is not on it.");
        }
        train.startMission(monitored);
    }

    @When("{placed-train} ends its mission")
    @Step(
            meaning = "The standing train gives up its authority, tells the trackside, and falls silent.",
            example = "train A ends its mission",
            needs = Railway.RAILWAY)
    public void endsMission(PlacedTrain name) {
        if (field.train(name.name()).dynamics().speedMps() != 0) {
            throw new Inconclusive("The mission cannot end, because " + name.name() + " is moving.");
        }
        onMission(name).endMission();
        placing.setDeskOpen(name.name(), false);
    }

    @When("the driver of {placed-train} drives at up to {speed}")
    @Step(
            meaning =
                    "The driver goes as far as the authority allows, at 30 km/h at most on sight, and stops 20 m short"
                            + " of its end or of a vehicle seen on sight. With an on-board, the driver obeys its display and the ATP code.",
            example = "the driver of train A drives at up to 72 km/h",
            needs = Railway.RAILWAY)
    public void drives(PlacedTrain name, Speed speed) {
        onMission(name).driveAtUpTo(speed);
    }

    @When("the driver of {placed-train} asks to go on sight")
    @Step(
            meaning = "Sends the RBC one request for an on-sight authority.",
            example = "the driver of train A asks to go on sight",
            needs = Railway.RAILWAY)
    public void asksToGoOnSight(PlacedTrain name) {
        onMission(name).askToGoOnSight();
    }

    @When("the driver of {placed-train} enters its new length")
    @Step(
            meaning = "After a split, the next reports give the true length, and a monitor confirms integrity again.",
            example = "the driver of train A enters its new length",
            needs = Railway.RAILWAY)
    public void entersLength(PlacedTrain name) {
        onMission(name).enterLength();
    }

    @When("the integrity monitor of {placed-train} fails")
    @Step(
            meaning = "The train's reports carry no integrity information from now on.",
            example = "the integrity monitor of train A fails",
            needs = Railway.RAILWAY)
    public void monitorFails(PlacedTrain name) {
        onMission(name).monitor().setWorking(false);
    }

    @Then("{placed-train} holds {granted-kind} to the end of {vss-or-ttd}{time-limit}")
    @Step(
            meaning = "This is the latest authority that has reached the train.",
            example = "train A holds full supervision to the end of VSS22 within 10 s",
            needs = Railway.RAILWAY)
    public void holds(PlacedTrain name, MovementAuthority.Kind kind, WayStretch last, Duration limit) {
        AuthorityDriver driver = railway.reporting(name).driver();
        ExpectedAuthority expected = new ExpectedAuthority(kind, last.on(layout.way()));
        Heading heading =
                layout.way().headingOf(field.train(name.name()).front()).orElse(Heading.UP);
        if (!bench.waitUntil(
                limit,
                () -> driver.authority()
                        .filter(held -> expected.isMetBy(held, heading))
                        .isPresent())) {
            throw bench.mismatch(name.name() + " holds " + expected.describe(heading), held(driver));
        }
    }

    @Then("{placed-train} holds no authority")
    @Step(
            meaning = "No authority has reached the train, or it has given its authority up.",
            example = "train A holds no authority",
            needs = Railway.RAILWAY)
    public void holdsNone(PlacedTrain name) {
        AuthorityDriver driver = railway.reporting(name).driver();
        if (driver.authority().isPresent()) {
            throw bench.mismatch(name.name() + " holds no authority", held(driver));
        }
    }

    private String held(AuthorityDriver driver) {
        return "it holds "
                + driver.authority()
                        .map(held -> ExpectedAuthority.describe(held, layout.way()))
                        .orElse("none");
    }

    private MissionTrain onMission(PlacedTrain name) {
        MissionTrain train = railway.train(name);
        if (!train.isOnMission()) {
            throw new Inconclusive("This step needs " + name.name() + " to be on a mission, and it is not.");
        }
        return train;
    }
}
