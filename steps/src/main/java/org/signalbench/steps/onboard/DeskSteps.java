package org.signalbench.steps.onboard;

import static org.signalbench.steps.onboard.OnboardBench.ONBOARD;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.When;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.signalbench.steps.braking.TrainFixture;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Parameter;
import org.signalbench.steps.language.Quantities;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.language.Words;
import org.signalbench.sut.onboard.Cab;
import org.signalbench.sut.onboard.Choice;
import org.signalbench.sut.onboard.DriverInput;
import org.signalbench.sut.onboard.TrainInput;

/** The scenario plays the driver at the desk, and the train's devices. */
public final class DeskSteps {
    private final OnboardBench onboard;

    public DeskSteps(OnboardBench onboard) {
        this.onboard = onboard;
    }

    @ParameterType(name = "desk", value = "\\S+")
    @Parameter("One of the vehicle's two desks: A or B")
    public Cab desk(String word) {
        return Words.choose(word, List.of(Cab.values()), Cab::name, "a desk");
    }

    @ParameterType(name = "choice", value = Words.QUOTED)
    @Parameter(
            "In quotes: data entry, train, shunting, non leading, authority request, on sight, emergency call, self test, isolation, or level 0 to level 3")
    public Choice choice(String words) {
        return OnboardParameters.choose(words, Choice.class, "something that the driver can select");
    }

    @ParameterType(name = "faults", value = "no fault|a fault in " + Words.QUOTED)
    @Parameter("no fault; or a fault in devices that the scenario names, such as a fault in \"radio, odometer\"")
    public OnboardParameters.Names faults(@Nullable String devices) {
        if (devices == null) {
            return new OnboardParameters.Names(List.of());
        }
        List<String> names =
                Arrays.stream(devices.split(",", -1)).map(String::strip).toList();
        if (names.contains("")) {
            throw new BadValue("a device has no name", "Name each device, or write: no fault.");
        }
        return new OnboardParameters.Names(names);
    }

    @ParameterType(name = "detector-news", value = "that it is active|a movement")
    @Parameter("that it is active; or a movement")
    public TrainInput detectorNews(String words) {
        return words.equals("a movement") ? new TrainInput.MovementDetected() : new TrainInput.MovementDetectorActive();
    }

    @ParameterType(name = "attempts", value = Quantities.NUMBER)
    @Parameter("A whole number from 1")
    public Integer attempts(String text) {
        int attempts = OnboardParameters.parseCount(text);
        if (attempts == 0) {
            throw new BadValue("a self test cannot have no attempt", "Give 1 or more.");
        }
        return attempts;
    }

    @When("the driver opens desk {desk}")
    @Step(
            meaning =
                    "Opens that desk, which also switches the power on. An on-board that starts open has desk A open.",
            example = "the driver opens desk A",
            needs = ONBOARD)
    public void opens(Cab desk) {
        onboard.send(new DriverInput.OpenDesk(desk));
    }

    @When("the driver closes the desk")
    @Step(meaning = "Closes whichever desk is open.", example = "the driver closes the desk", needs = ONBOARD)
    public void closes() {
        onboard.send(new DriverInput.CloseDesk());
    }

    @When("the driver selects {choice}")
    @Step(
            meaning = "Selects that at the desk, whether the on-board offers it or not.",
            example = "the driver selects \"data entry\"",
            needs = ONBOARD)
    public void selects(Choice choice) {
        onboard.send(new DriverInput.Select(choice));
    }

    @When("the driver validates the train data {train-data}")
    @Step(
            meaning = "Enters the data of that fixture and validates it. What the train can really do stays as it was.",
            example = "the driver validates the train data \"freight\"",
            needs = ONBOARD)
    public void validates(TrainFixture train) {
        onboard.send(new DriverInput.ValidateTrainData(train.data()));
    }

    @When("the driver isolates the device {text}")
    @Step(
            meaning = "Names a device that the train is to do without.",
            example = "the driver isolates the device \"radio\"",
            needs = ONBOARD)
    public void isolates(String device) {
        onboard.send(new DriverInput.Isolate(device));
    }

    @When("the on-board's power is switched off")
    @Step(
            meaning = "Switches it off until a desk is opened.",
            example = "the on-board's power is switched off",
            needs = ONBOARD)
    public void powerOff() {
        onboard.send(new TrainInput.PowerOff());
    }

    @When("the self test finds {faults}")
    @Step(
            meaning = "The train reports the result of a self test, whether one was started or not.",
            example = "the self test finds a fault in \"radio\"",
            needs = ONBOARD)
    public void selfTest(OnboardParameters.Names faulty) {
        onboard.send(new TrainInput.SelfTestResult(faulty.inOrder()));
    }

    @When("the train reports {faults}")
    @Step(
            meaning = "The train reports the state of all its devices.",
            example = "the train reports no fault",
            needs = ONBOARD)
    public void devices(OnboardParameters.Names faulty) {
        onboard.send(new TrainInput.DeviceStatus(faulty.inOrder()));
    }

    @When("the movement detector reports {detector-news}")
    @Step(
            meaning = "A report of the device that watches the vehicle while no desk is open.",
            example = "the movement detector reports that it is active",
            needs = ONBOARD)
    public void detector(TrainInput news) {
        onboard.send(news);
    }
}
