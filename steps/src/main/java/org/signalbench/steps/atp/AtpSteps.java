package org.signalbench.steps.atp;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.bench.Mismatch;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.recording.Timeline;
import org.signalbench.sut.atp.Atp;
import org.signalbench.sut.atp.AtpConfig;
import org.signalbench.sut.atp.AtpInput;
import org.signalbench.sut.atp.AtpOutput;
import org.signalbench.sut.atp.Signal;
import org.signalbench.sut.kernel.Speed;

/** The scenario plays antenna, beacon, ERTMS and driver. */
public final class AtpSteps {
    static final String PARTY = "ATP";

    public static final String ATP = "the ATP";
    private static final String RESET = "a reset";

    private final Bench bench;
    private AtpConfig fixture = AtpConfig.STANDARD;
    private @Nullable Double marginKmh;
    private @Nullable Long warningMs;
    private @Nullable Long toleranceMs;
    private @Nullable AtpMessages messages;

    public AtpSteps(Bench bench) {
        this.bench = bench;
    }

    /** As the steps so far have set it. */
    public AtpConfig config() {
        return new AtpConfig(
                Objects.requireNonNullElse(marginKmh, fixture.deltaVKmh()),
                Objects.requireNonNullElse(warningMs, fixture.warningMs()),
                Objects.requireNonNullElse(toleranceMs, fixture.toleranceMs()));
    }

    @Given("the ATP settings {atp-settings}")
    @Step(
            meaning =
                    "Takes the speed margin, warning time and tolerance period from a fixture. A step that sets one of them overrules it.",
            example = "the ATP settings \"strict\"",
            before = ATP)
    public void settings(AtpConfig settings) {
        fixture = settings;
    }

    @Given("the ATP's speed margin is {speed}")
    @Step(meaning = "Sets ΔV, which is otherwise 10 km/h.", example = "the ATP's speed margin is 5 km/h", before = ATP)
    public void speedMargin(Speed margin) {
        marginKmh = margin.kmh();
    }

    @Given("the ATP's warning time is {period}")
    @Step(
            meaning = "Sets the time from the bell to the emergency brake, which is otherwise 3 s.",
            example = "the ATP's warning time is 5 s",
            before = ATP)
    public void warningTime(Duration time) {
        warningMs = time.toMillis();
    }

    @Given("the ATP's tolerance period is {period}")
    @Step(meaning = "Sets Δt, which is otherwise 3 min.", example = "the ATP's tolerance period is 1 min", before = ATP)
    public void tolerancePeriod(Duration period) {
        toleranceMs = period.toMillis();
    }

    @Given("the ATP is switched on")
    @Step(
            meaning = "Starts the ATP: not in charge, speed 0, brake off.",
            example = "the ATP is switched on",
            starts = ATP)
    public void switchedOn() {
        AtpConfig config = config();
        messages = new AtpMessages(bench, bench.simulation().start(Atp.TYPE, PARTY, config));
        bench.recording().keepForChart(PARTY);
        bench.attachChart("ATP time chart", () -> {
            Timeline timeline =
                    Timeline.of(bench.recording(), PARTY, bench.simulation().nowMs());
            return AtpChart.of(timeline, config).toSvg();
        });
    }

    @Given("the ATP is in charge under {speed-signal}")
    @Step(
            meaning = "Starts the ATP, lets the antenna read the signal, and checks the standby request.",
            example = "the ATP is in charge under Speed80",
            starts = ATP)
    public void inCharge(Signal signal) {
        switchedOn();
        antennaReads(signal);
        try {
            atp().expectRequests(List.of(new AtpOutput.ErtmsStandby()));
        } catch (Mismatch notInCharge) {
            throw new Inconclusive("The ATP did not take charge.\n" + notInCharge.getMessage());
        }
    }

    @When("the antenna reads {atp-signal}")
    @Step(meaning = "Gives the ATP a signal from the track.", example = "the antenna reads Speed60", needs = ATP)
    public void antennaReads(Signal signal) {
        atp().send(new AtpInput.AtpSignal(signal));
    }

    @When("ERTMS reports a speed of {speed}")
    @Step(meaning = "Tells the ATP the train's speed.", example = "ERTMS reports a speed of 85 km/h", needs = ATP)
    public void speedReported(Speed speed) {
        atp().send(new AtpInput.Speed(speed.kmh()));
    }

    @When("ERTMS reports the brake {on-off}")
    @Step(meaning = "Tells the ATP whether the train is braking.", example = "ERTMS reports the brake on", needs = ATP)
    public void brakeReported(Boolean on) {
        atp().send(new AtpInput.BrakeStatus(on));
    }

    @When("ERTMS reports an ERTMS signal")
    @Step(meaning = "Tells the ATP that ERTMS takes charge.", example = "ERTMS reports an ERTMS signal", needs = ATP)
    public void ertmsSignal() {
        atp().send(new AtpInput.ErtmsSignal());
    }

    @When("a beacon signals stop")
    @Step(meaning = "Gives the ATP a beacon's stop signal.", example = "a beacon signals stop", needs = ATP)
    public void beaconStop() {
        atp().send(new AtpInput.BeaconStop());
    }

    @When("the driver resets the system")
    @Step(
            meaning = "Asks the ATP for a reset.",
            example = "the driver resets the system",
            needs = ATP,
            provides = RESET)
    public void reset() {
        atp().send(new AtpInput.Reset());
    }

    @Then("the ATP requests {requests}")
    @Step(
            meaning = "The ATP has made exactly these requests, in this order, since the last \"requests\" step.",
            example = "the ATP requests \"bell, bell, bell\"",
            needs = ATP)
    public void requests(AtpParameters.Requests expected) {
        atp().expectRequests(expected.inOrder());
    }

    @Then("the ATP requests {requests} within {duration}")
    @Step(
            meaning = "Lets time pass, 100 ms at a time, until that many requests have come, then checks them.",
            example = "the ATP requests \"ebrake\" within 3 s",
            needs = ATP)
    public void requestsWithin(AtpParameters.Requests expected, Duration limit) {
        atp().awaitRequests(expected.inOrder().size(), limit);
        requests(expected);
    }

    @Then("the ATP requests nothing")
    @Step(
            meaning = "The ATP has made no request since the last \"requests\" step.",
            example = "the ATP requests nothing",
            needs = ATP)
    public void requestsNothing() {
        atp().expectRequests(List.of());
    }

    @Then("the reset is {reset-answer}")
    @Step(
            meaning = "The ATP gave this answer, and no other, to the last reset.",
            example = "the reset is accepted",
            needs = RESET)
    public void resetIs(AtpOutput answer) {
        atp().expectResetAnswer(answer);
    }

    private AtpMessages atp() {
        if (messages == null) {
            throw new Inconclusive("The ATP has not been switched on.");
        }
        return messages;
    }
}
