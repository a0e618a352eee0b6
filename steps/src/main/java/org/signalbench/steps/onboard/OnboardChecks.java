package org.signalbench.steps.onboard;

import static org.signalbench.steps.onboard.OnboardBench.ONBOARD;
import static org.signalbench.steps.onboard.OnboardParameters.list;
import static org.signalbench.steps.onboard.OnboardParameters.spell;
import static org.signalbench.steps.onboard.OnboardParameters.words;

import io.cucumber.java.en.Then;
import java.util.function.Function;
import org.signalbench.reports.text.Numbers;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.onboard.OnboardParameters.Names;
import org.signalbench.steps.recording.Messages;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.kernel.Speed;
import org.signalbench.sut.onboard.DriverOutput;
import org.signalbench.sut.onboard.DriverOutput.Display;
import org.signalbench.sut.onboard.TrainOutput;
import org.signalbench.sut.onboard.TrainOutput.Application;

/** Judges what the on-board has told its train, its driver and the RBC. */
public final class OnboardChecks {
    private final OnboardBench onboard;
    private final OnboardView view;

    public OnboardChecks(OnboardBench onboard) {
        this.onboard = onboard;
        view = onboard.view();
    }

    @Then("the on-board commands {brake}")
    @Step(
            meaning = "Its latest brake command is this one.",
            example = "the on-board commands the service brake",
            needs = ONBOARD)
    public void commands(Application brake) {
        onboard.expect(
                "the on-board commands",
                words(brake),
                view.latest(TrainOutput.BrakeCommand.class, command -> words(command.brake())));
    }

    @Then("the on-board's strongest command so far is {brake}")
    @Step(
            meaning = "Since it started it has commanded this brake, and never a stronger one.",
            example = "the on-board's strongest command so far is no brake",
            needs = ONBOARD)
    public void strongest(Application brake) {
        onboard.expect(
                "the strongest command so far is",
                words(brake),
                view.strongestEverCommanded().map(OnboardParameters::words).orElse("(no brake-command was ever sent)"));
    }

    @Then("the on-board has sent {how-many} brake command(s)")
    @Step(
            meaning = "It has sent exactly this many, repetitions included, since the last such step.",
            example = "the on-board has sent 3 brake commands",
            needs = ONBOARD)
    public void brakeCommands(Integer count) {
        onboard.expect(
                "the number of brake commands is", count.toString(), Long.toString(view.takeBrakeCommandCount()));
    }

    @Then("the on-board's traction cut-off is {on-off}")
    @Step(
            meaning = "On means that it has told the train to cut its traction.",
            example = "the on-board's traction cut-off is on",
            needs = ONBOARD)
    public void tractionCutOff(Boolean on) {
        boolean observed = view.latest(TrainOutput.TractionCutOff.class)
                .map(TrainOutput.TractionCutOff::on)
                .orElse(false);
        onboard.expect("the traction cut-off is", on ? "on" : "off", observed ? "on" : "off");
    }

    @Then("the on-board is in mode {mode}")
    @Step(meaning = "The driver is shown this mode.", example = "the on-board is in mode FS", needs = ONBOARD)
    public void mode(Mode mode) {
        onboard.expect(
                "the mode is",
                mode.name(),
                view.latest(
                        DriverOutput.LevelAndMode.class, state -> state.mode().name()));
    }

    @Then("the on-board tells the driver {topics}")
    @Step(
            meaning = "It has given exactly these notices, in this order, since the last such step.",
            example = "the on-board tells the driver \"warning, service brake\"",
            needs = ONBOARD)
    public void tells(Names topics) {
        onboard.expect(
                "the driver is told",
                list(topics.inOrder()),
                list(view.takeNotices().stream().map(OnboardParameters::spell).toList()));
    }

    @Then("the on-board's last notice mentions {text}")
    @Step(
            meaning = "The details of its latest notice hold these words.",
            example = "the on-board's last notice mentions \"B1\"",
            needs = ONBOARD)
    public void noticeMentions(String text) {
        String detail = view.latest(DriverOutput.Notice.class)
                .map(DriverOutput.Notice::detail)
                .orElse("");
        onboard.expect(
                "the last notice says", "\"" + text + "\"", "\"" + (detail.contains(text) ? text : detail) + "\"");
    }

    @Then("the on-board asks the driver to acknowledge {topics}")
    @Step(
            meaning = "Exactly these prompts are open now, in any order.",
            example = "the on-board asks the driver to acknowledge \"service brake release\"",
            needs = ONBOARD)
    public void asks(Names topics) {
        onboard.expect(
                "the driver is asked to acknowledge",
                list(topics.inOrder().stream().sorted().toList()),
                list(view.prompts().stream()
                        .map(OnboardParameters::spell)
                        .sorted()
                        .toList()));
    }

    @Then("the on-board sends the RBC {train-packets}")
    @Step(
            meaning = "It has sent exactly these messages, in this order, since the last such step.",
            example = "the on-board sends the RBC \"authority-request\"",
            needs = ONBOARD)
    public void sends(Names packets) {
        onboard.expect(
                "the RBC is sent",
                list(packets.inOrder()),
                list(view.takePacketsToRbc().stream()
                        .map(packet -> Messages.type(packet.getClass()))
                        .toList()));
    }

    @Then("the display shows the status {status}")
    @Step(
            meaning = "The supervision status is this one.",
            example = "the display shows the status overspeed",
            needs = ONBOARD)
    public void status(DriverOutput.Status status) {
        onboard.expect("the status is", spell(status), view.latest(Display.class, display -> spell(display.status())));
    }

    @Then("the display shows {monitoring} monitoring")
    @Step(
            meaning = "The train is under a constant limit, approaches a target, or creeps up to its end of authority.",
            example = "the display shows target monitoring",
            needs = ONBOARD)
    public void monitoring(DriverOutput.Monitoring monitoring) {
        onboard.expect(
                "the monitoring is",
                spell(monitoring),
                view.latest(Display.class, display -> spell(display.monitoring())));
    }

    @Then("the display shows a permitted speed of {speed}")
    @Step(
            meaning = "The display rounds it down to whole km/h.",
            example = "the display shows a permitted speed of 80 km/h",
            needs = ONBOARD)
    public void permitted(Speed speed) {
        expectSpeed("permitted", speed, Display::permittedKmh);
    }

    @Then("the display shows an intervention speed of {speed}")
    @Step(
            meaning = "Above it the on-board brakes. The display rounds it down to whole km/h.",
            example = "the display shows an intervention speed of 85 km/h",
            needs = ONBOARD)
    public void intervention(Speed speed) {
        expectSpeed("intervention", speed, Display::interventionKmh);
    }

    @Then("the display shows a release speed of {speed}")
    @Step(
            meaning = "0 km/h is no release speed.",
            example = "the display shows a release speed of 20 km/h",
            needs = ONBOARD)
    public void release(Speed speed) {
        expectSpeed("release", speed, Display::releaseKmh);
    }

    private void expectSpeed(String kind, Speed speed, Function<Display, Integer> shown) {
        onboard.expect(
                "the " + kind + " speed is",
                Numbers.exact(speed.kmh()) + " km/h",
                view.latest(Display.class, display -> shown.apply(display) + " km/h"));
    }
}
