package org.signalbench.steps.railway;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.time.Duration;
import java.util.Optional;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.field.Field;
import org.signalbench.steps.field.PlacedTrain;
import org.signalbench.steps.language.Parameter;
import org.signalbench.steps.language.Step;
import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.hardware.Driver;
import org.signalbench.sut.hardware.Dynamics;
import org.signalbench.sut.onboard.DriverOutput;
import org.signalbench.sut.railway.AtpLink;

/** What happens in the cab of a train that has woken. */
public final class CabSteps {
    private final Bench bench;
    private final Field field;
    private final EquippedTrains trains;

    public CabSteps(Bench bench, Field field, EquippedTrains trains) {
        this.bench = bench;
        this.field = field;
        this.trains = trains;
    }

    @ParameterType(name = "ertms-role", value = "is in charge of|stands by on")
    @Parameter("is in charge of, or stands by on")
    public Boolean isInCharge(String words) {
        return words.equals("is in charge of");
    }

    @When("the driver of {placed-train} ignores everything and gives full power")
    @Step(
            meaning = "The driver never eases off or brakes, until told to drive at up to a speed.",
            example = "the driver of train A ignores everything and gives full power",
            needs = EquippedTrains.AWAKE)
    public void fullPower(PlacedTrain name) {
        trains.get(name).supervised().driver().behave(Driver.Style.FULL_POWER, 0);
    }

    @When("the driver of {placed-train} resets the ATP")
    @Step(
            meaning = "The ATP's emergency brake is released if the ATP accepts.",
            example = "the driver of train A resets the ATP",
            needs = EquippedTrains.AWAKE)
    public void reset(PlacedTrain name) {
        trains.get(name).atp().reset();
    }

    @Then("the on-board of {placed-train} is in level {level} and mode {mode}{time-limit}")
    @Step(
            meaning = "This is what the on-board has last shown the driver.",
            example = "the on-board of train A is in level 3 and mode FS within 10 s",
            needs = EquippedTrains.AWAKE)
    public void levelAndMode(PlacedTrain name, Level level, Mode mode, Duration limit) {
        Optional<DriverOutput.LevelAndMode> expected = Optional.of(new DriverOutput.LevelAndMode(level, mode));
        if (!bench.waitUntil(limit, () -> trains.shownIn(name).equals(expected))) {
            throw bench.mismatch(describe(name, expected), describe(name, trains.shownIn(name)));
        }
    }

    private static String describe(PlacedTrain name, Optional<DriverOutput.LevelAndMode> state) {
        return "the on-board of " + name.name() + " shows "
                + state.map(shown -> "level " + shown.level() + " and mode " + shown.mode())
                        .orElse("nothing");
    }

    @Then("ERTMS {ertms-role} {placed-train}{time-limit}")
    @Step(
            meaning = "ERTMS is in charge from its signal to the ATP until the ATP asks it to stand by.",
            example = "ERTMS is in charge of train A",
            needs = EquippedTrains.AWAKE)
    public void charge(Boolean inCharge, PlacedTrain name, Duration limit) {
        AtpLink atp = trains.get(name).atp();
        if (!bench.waitUntil(limit, () -> atp.isErtmsInCharge() == inCharge)) {
            throw bench.mismatch(role(inCharge, name), role(!inCharge, name));
        }
    }

    private static String role(boolean inCharge, PlacedTrain name) {
        return "ERTMS " + (inCharge ? "is in charge of " : "stands by on ") + name.name();
    }

    @Then("the bell of {placed-train} has rung {how-many} time(s)")
    @Step(
            meaning = "The ATP's bell has rung exactly this often since the train woke.",
            example = "the bell of train A has rung 1 time",
            needs = EquippedTrains.AWAKE)
    public void bell(PlacedTrain name, Integer times) {
        int rung = trains.get(name).atp().bells();
        if (rung != times) {
            String claim = "the number of bells in " + name.name() + " is ";
            throw bench.mismatch(claim + times, claim + rung);
        }
    }

    @Then("the emergency brake of {placed-train} is {on-off}{time-limit}")
    @Step(
            meaning = "Judges the real train's brake, whoever has asked for it.",
            example = "the emergency brake of train A is on within 3 s")
    public void emergencyBrake(PlacedTrain name, Boolean on, Duration limit) {
        Dynamics dynamics = field.train(name.name()).dynamics();
        if (!bench.waitUntil(limit, () -> dynamics.isEmergencyBrakeOn() == on)) {
            String claim = "the emergency brake of " + name.name() + " is ";
            throw bench.mismatch(claim + (on ? "on" : "off"), claim + (on ? "off" : "on"));
        }
    }
}
