package org.signalbench.steps.onboard;

import static org.signalbench.steps.onboard.OnboardBench.ONBOARD;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.braking.TrainFixture;
import org.signalbench.steps.language.Step;
import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.NationalValue;
import org.signalbench.sut.etcs.NationalValues;
import org.signalbench.sut.kernel.Distance;
import org.signalbench.sut.kernel.Speed;
import org.signalbench.sut.onboard.DriverInput;
import org.signalbench.sut.onboard.DriverOutput;
import org.signalbench.sut.onboard.OnboardConfig;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.TrainInput;

/** Starts the on-board, and plays its odometer, its train and its driver. */
public final class OnboardSteps {
    static final String TRAIN_DATA = "the on-board's train";

    private final OnboardBench onboard;
    private final Map<NationalValue, Double> settings = new EnumMap<>(NationalValue.class);
    private NationalValues national = NationalValues.STANDARD;
    private OnboardConfig.Equipment equipment = OnboardConfig.Equipment.STANDARD;
    private @Nullable TrainFixture train;

    public OnboardSteps(OnboardBench onboard) {
        this.onboard = onboard;
    }

    TrainFixture train() {
        if (train == null) {
            throw new Inconclusive("The on-board has no train.");
        }
        return train;
    }

    @Given("the on-board's train is {train-data}")
    @Step(
            meaning = "Takes the train data, and what the train can really do, from a fixture.",
            example = "the on-board's train is \"reference\"",
            provides = TRAIN_DATA,
            before = ONBOARD)
    public void trainIs(TrainFixture fixture) {
        train = fixture;
    }

    @Given("the national values {national-values}")
    @Step(
            meaning =
                    "Takes the national values that the on-board starts with from a fixture. Otherwise they are the defaults.",
            example = "the national values \"exact-speed\"",
            before = ONBOARD)
    public void nationalValues(NationalValues values) {
        national = values;
    }

    @Given("the national value {national-setting}")
    @Step(
            meaning = "Sets one national value that the on-board starts with, whatever the fixture says.",
            example = "the national value V_NVSTFF is 25 km/h",
            before = ONBOARD)
    public void nationalValue(OnboardParameters.NationalSetting setting) {
        settings.put(setting.name(), setting.value());
    }

    @Given("the on-board has no movement detector")
    @Step(
            meaning = "Nothing watches the vehicle while its desks are closed. Otherwise it has such a detector.",
            example = "the on-board has no movement detector",
            before = ONBOARD)
    public void noDetector() {
        equipment = new OnboardConfig.Equipment(false, equipment.selfTestAttempts());
    }

    @Given("the on-board's self test has {attempts} attempt(s)")
    @Step(
            meaning = "After this many failures the on-board isolates itself. Otherwise 3.",
            example = "the on-board's self test has 2 attempts",
            before = ONBOARD)
    public void selfTestAttempts(Integer attempts) {
        equipment = new OnboardConfig.Equipment(equipment.movementDetector(), attempts);
    }

    @Given("the on-board starts in level {level} and mode {mode} at {distance}")
    @Step(
            meaning =
                    "Starts the on-board at standstill, with its front exactly there, and with no authority or track data.",
            example = "the on-board starts in level 2 and mode SR at 1000 m",
            needs = TRAIN_DATA,
            starts = ONBOARD)
    public void starts(Level level, Mode mode, Distance front) {
        settings.forEach((name, value) -> national = national.with(name, value));
        onboard.start(new OnboardConfig(train().data(), national, level, mode, front.metres(), equipment));
    }

    @Given("the on-board is in FS in level {level} at {distance}, authorised to {distance} at {speed}")
    @Step(
            meaning =
                    "Starts it in SR, gives it that speed for the whole line and an authority, and checks that it enters FS. Below level 2 a balise brings them, else the radio.",
            example = "the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h",
            needs = TRAIN_DATA,
            starts = ONBOARD)
    public void inFullSupervision(Level level, Distance front, Distance end, Speed lineSpeed) {
        starts(level, Mode.SR, front);
        Carrier carrier = level.hasRadio()
                ? new Carrier(Carrier.Channel.RADIO, "")
                : new Carrier(Carrier.Channel.BALISE, "at the start");
        PacketSteps track = new PacketSteps(onboard);
        track.lineSpeed(carrier, lineSpeed, new Span(0, RunningTrainSteps.LINE_M));
        track.authorityTo(carrier, end);
        if (!level.hasRadio()) {
            onboard.readBalise(carrier.balise());
        }
        String mode = onboard.view()
                .latest(DriverOutput.LevelAndMode.class, state -> state.mode().name());
        if (!mode.equals(Mode.FS.name())) {
            throw new Inconclusive(
                    "The on-board did not enter FS.\n" + onboard.view().summary());
        }
    }

    @When("the odometer reports {speed} at {distance}")
    @Step(
            meaning = "Reports a steady speed, and a distance that leads from the start to this place. No time passes.",
            example = "the odometer reports 72 km/h at 4600 m",
            needs = ONBOARD,
            excludes = RunningTrainSteps.RUNNING)
    public void odometerReports(Speed speed, Distance front) {
        onboard.report(front.metres(), speed.kmh(), 0);
    }

    @When("the odometer reports {speed} at {distance}, accelerating by {acceleration}")
    @Step(
            meaning =
                    "Reports a speed that is changing, and a distance that leads from the start to this place. No time passes.",
            example = "the odometer reports 72 km/h at 4600 m, accelerating by 0.4 m/s²",
            needs = ONBOARD,
            excludes = RunningTrainSteps.RUNNING)
    public void odometerReportsAcceleration(Speed speed, Distance front, Double mps2) {
        onboard.report(front.metres(), speed.kmh(), mps2);
    }

    @When("the on-board reads balise {name}")
    @Step(
            meaning = "Hands over all that the balise carries, at the place that the odometer last reported.",
            example = "the on-board reads balise B1",
            needs = ONBOARD)
    public void readsBalise(String balise) {
        onboard.readBalise(balise);
    }

    @When("the train reports that its service brake has failed")
    @Step(
            meaning = "Tells the on-board so over the train interface.",
            example = "the train reports that its service brake has failed",
            needs = ONBOARD)
    public void serviceBrakeFailed() {
        onboard.send(new TrainInput.ServiceBrakeStatus(false));
    }

    @When("the train reports that its service brake works")
    @Step(
            meaning = "Tells the on-board so over the train interface.",
            example = "the train reports that its service brake works",
            needs = ONBOARD)
    public void serviceBrakeWorks() {
        onboard.send(new TrainInput.ServiceBrakeStatus(true));
    }

    @When("the driver acknowledges {topic}")
    @Step(
            meaning = "Presses that acknowledgement, whether the on-board has asked for it or not.",
            example = "the driver acknowledges \"service brake release\"",
            needs = ONBOARD)
    public void acknowledges(Topic topic) {
        onboard.send(new DriverInput.Acknowledge(topic));
    }
}
