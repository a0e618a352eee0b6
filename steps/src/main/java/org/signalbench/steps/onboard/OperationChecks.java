package org.signalbench.steps.onboard;

import static org.signalbench.steps.onboard.OnboardBench.ONBOARD;
import static org.signalbench.steps.onboard.OnboardParameters.list;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Then;
import java.util.List;
import java.util.stream.Collectors;
import org.signalbench.steps.braking.TrainFixture;
import org.signalbench.steps.language.Parameter;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.recording.Messages;
import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.TrainData;
import org.signalbench.sut.onboard.Choice;
import org.signalbench.sut.onboard.DriverOutput;
import org.signalbench.sut.onboard.EquipmentCommand;

/** Judges the level, and the dialogues of start-up and data entry. */
public final class OperationChecks {
    private final OnboardBench onboard;
    private final OnboardView view;

    public OperationChecks(OnboardBench onboard) {
        this.onboard = onboard;
        view = onboard.view();
    }

    @ParameterType(name = "choices", value = OnboardParameters.NAMES)
    @Parameter("What the driver can select, in quotes and with commas, such as \"train, shunting\"; or nothing")
    public OnboardParameters.Names choices(String text) {
        return OnboardParameters.names(text, spelled(List.of(Choice.values())), "something that the driver can select");
    }

    @ParameterType(name = "train-commands", value = OnboardParameters.NAMES)
    @Parameter(
            "In quotes and with commas: start-self-test, activate-movement-detector, isolate-device, release-radio; or nothing")
    public OnboardParameters.Names trainCommands(String text) {
        return OnboardParameters.names(text, Messages.typesOf(EquipmentCommand.class), "a command to the train");
    }

    @Then("the on-board is in level {level} and mode {mode}")
    @Step(
            meaning = "The driver is shown this level and this mode.",
            example = "the on-board is in level 1 and mode FS",
            needs = ONBOARD)
    public void levelAndMode(Level level, Mode mode) {
        onboard.expect(
                "the on-board is in",
                words(new DriverOutput.LevelAndMode(level, mode)),
                view.latest(DriverOutput.LevelAndMode.class, OperationChecks::words));
    }

    @Then("the on-board offers the driver {choices}")
    @Step(
            meaning = "Exactly these choices are on offer now, in any order.",
            example = "the on-board offers the driver \"train, shunting, non leading\"",
            needs = ONBOARD)
    public void offers(OnboardParameters.Names choices) {
        List<Choice> offered = view.latest(DriverOutput.Offer.class)
                .map(DriverOutput.Offer::choices)
                .orElse(List.of());
        onboard.expect(
                "the driver is offered",
                list(choices.inOrder().stream().sorted().toList()),
                list(spelled(offered).stream().sorted().toList()));
    }

    @Then("the on-board tells the train {train-commands}")
    @Step(
            meaning =
                    "It has given exactly these commands, other than for brakes and traction, since the last such step.",
            example = "the on-board tells the train \"start-self-test\"",
            needs = ONBOARD)
    public void tellsTrain(OnboardParameters.Names commands) {
        onboard.expect(
                "the train is told",
                list(commands.inOrder()),
                list(view.takeEquipmentCommands().stream()
                        .map(command -> Messages.type(command.getClass()))
                        .toList()));
    }

    @Then("the on-board has last isolated the device {text}")
    @Step(
            meaning = "Its latest command to isolate a device names this one.",
            example = "the on-board has last isolated the device \"radio\"",
            needs = ONBOARD)
    public void isolated(String device) {
        onboard.expect(
                "the device isolated last is",
                device,
                view.latest(EquipmentCommand.IsolateDevice.class, EquipmentCommand.IsolateDevice::device));
    }

    @Then("the on-board shows the train data {train-data}")
    @Step(
            meaning = "Since the last such step it has given the driver exactly this data to validate, and only once.",
            example = "the on-board shows the train data \"reference\"",
            needs = ONBOARD)
    public void shows(TrainFixture train) {
        expectData("the driver is shown", train.data(), view.takeTrainDataShown());
    }

    @Then("the on-board has last sent the RBC the train data {train-data}")
    @Step(
            meaning = "Its latest registration or validated train data holds exactly this data.",
            example = "the on-board has last sent the RBC the train data \"freight\"",
            needs = ONBOARD)
    public void sent(TrainFixture train) {
        expectData(
                "the RBC was last sent",
                train.data(),
                view.trainDataSent().stream().toList());
    }

    private void expectData(String claim, TrainData expected, List<TrainData> observed) {
        onboard.expect(
                claim,
                Messages.describe(expected),
                observed.isEmpty()
                        ? "no train data"
                        : observed.stream().map(Messages::describe).collect(Collectors.joining("\nand then ")));
    }

    private static String words(DriverOutput.LevelAndMode state) {
        return "level " + state.level() + " and mode " + state.mode();
    }

    private static List<String> spelled(List<Choice> choices) {
        return choices.stream().map(OnboardParameters::spell).toList();
    }
}
