package org.signalbench.steps.running;

import static org.signalbench.steps.onboard.OnboardBench.ONBOARD;

import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.function.Function;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.onboard.Carrier;
import org.signalbench.steps.onboard.OnboardBench;
import org.signalbench.steps.onboard.OnboardParameters;
import org.signalbench.steps.onboard.Span;
import org.signalbench.sut.etcs.CodedText;
import org.signalbench.sut.etcs.IncidentPacket;
import org.signalbench.sut.etcs.Integrity;
import org.signalbench.sut.etcs.Located;
import org.signalbench.sut.etcs.RunningPacket;
import org.signalbench.sut.kernel.Distance;
import org.signalbench.sut.kernel.Speed;
import org.signalbench.sut.onboard.DriverInput;
import org.signalbench.sut.onboard.TrainInput;

/** The scenario plays RBC, train and driver in what is not routine, and judges the on-board's answers. */
public final class IncidentSteps {
    private final OnboardBench onboard;

    public IncidentSteps(OnboardBench onboard) {
        this.onboard = onboard;
    }

    @When("{carrier} carries {rbc-message}")
    @Step(
            meaning = "A message that has no values. By radio, an emergency asks for a receipt.",
            example = "the radio carries a time-critical stop",
            needs = ONBOARD)
    public void message(Carrier carrier, RunningParameters.Message message) {
        onboard.carry(carrier, message.packet(), message.subject());
    }

    @When("{carrier} carries the text {coded-text}{if-acknowledged}")
    @Step(
            meaning = "A coded text for the driver.",
            example = "the radio carries the text \"workers on the track\", to be acknowledged",
            needs = ONBOARD)
    public void text(Carrier carrier, CodedText text, Boolean acknowledge) {
        onboard.carry(carrier, new RunningPacket.TextMessage(text, acknowledge));
    }

    @When("{carrier} carries a request to shorten the authority to {distance}")
    @Step(
            meaning = "Asks the on-board to give back what lies beyond that place.",
            example = "the radio carries a request to shorten the authority to 3000 m",
            needs = ONBOARD)
    public void shortening(Carrier carrier, Distance end) {
        onboard.carry(carrier, new RunningPacket.ShorteningRequest(end.metres()));
    }

    @When("{carrier} carries a cut of the authority at {distance}")
    @Step(
            meaning = "Takes back what lies beyond that place, whether the train can stop there or not.",
            example = "the radio carries a cut of the authority at 3000 m",
            needs = ONBOARD)
    public void cut(Carrier carrier, Distance end) {
        onboard.carry(carrier, new RunningPacket.AuthorityCut(end.metres()), "cut");
    }

    @When("{carrier} carries an axle load limit of {axle-load} {stretch}")
    @Step(
            meaning = "Track that is unsuitable for heavier trains.",
            example = "the radio carries an axle load limit of 16 t from 3000 m to 3500 m",
            needs = ONBOARD)
    public void axleLoad(Carrier carrier, Double tonnes, Span span) {
        onboard.carry(carrier, new RunningPacket.AxleLoadLimit(span.fromM(), span.toM(), tonnes));
    }

    @When("{carrier} carries leave to shunt {stretch}")
    @Step(
            meaning = "The RBC's answer to a request to shunt.",
            example = "the radio carries leave to shunt from 800 m to 1500 m",
            needs = ONBOARD)
    public void shunting(Carrier carrier, Span span) {
        onboard.carry(carrier, new RunningPacket.ShuntingPermission(span.fromM(), span.toM()));
    }

    @When("{carrier} carries a count of {how-many} axle(s)")
    @Step(meaning = "An axle counter's result.", example = "the loop carries a count of 32 axles", needs = ONBOARD)
    public void axles(Carrier carrier, Integer axles) {
        onboard.carry(carrier, new RunningPacket.AxleCount(axles));
    }

    @When("the train reports {equipment-news}")
    @Step(
            meaning = "Tells the on-board so over the train interface.",
            example = "the train reports that its integrity monitor has failed",
            needs = ONBOARD)
    public void equipment(TrainInput news) {
        onboard.send(news);
    }

    @When("the train reports that its rear unit is at {distance}")
    @Step(
            meaning = "The position that a unit in a slave mode has given for its own front.",
            example = "the train reports that its rear unit is at 820 m",
            needs = ONBOARD)
    public void rearUnit(Distance front) {
        onboard.send(new TrainInput.RearUnitPosition(front.metres()));
    }

    @When("the driver sends the text {coded-text}")
    @Step(
            meaning = "A coded text for the signaller.",
            example = "the driver sends the text \"ready to depart\"",
            needs = ONBOARD)
    public void sendsText(CodedText text) {
        onboard.send(new DriverInput.SendText(text));
    }

    @Then("the on-board's last report gives {speed} at {distance}")
    @Step(
            meaning = "The latest position that it has sent the RBC, to the nearest km/h and metre.",
            example = "the on-board's last report gives 0 km/h at 2200 m",
            needs = ONBOARD)
    public void reported(Speed speed, Distance front) {
        onboard.expect(
                "the last report gives",
                motion(speed.kmh(), front.metres()),
                last(
                        Located.class,
                        report -> motion(
                                report.location().speedKmh(), report.location().frontM())));
    }

    @Then("the on-board's last report gives the integrity {reported-integrity}")
    @Step(
            meaning = "What its latest position says of whether the train is complete.",
            example = "the on-board's last report gives the integrity \"confirmed by driver\"",
            needs = ONBOARD)
    public void integrity(Integrity integrity) {
        onboard.expect(
                "the last report gives the integrity",
                OnboardParameters.spell(integrity),
                last(
                        Located.class,
                        report -> OnboardParameters.spell(report.location().integrity())));
    }

    @Then("the on-board's last report is that of a {unit-role} unit")
    @Step(
            meaning = "Whether its latest position says that another unit leads the train.",
            example = "the on-board's last report is that of a slave unit",
            needs = ONBOARD)
    public void role(String role) {
        onboard.expect(
                "the reporting unit is",
                role,
                last(Located.class, report -> report.location().leading() ? "leading" : "slave"));
    }

    @Then("the on-board {accepts-refuses} the shortening")
    @Step(
            meaning = "Its latest answer to a request to shorten the authority is this one.",
            example = "the on-board accepts the shortening",
            needs = ONBOARD)
    public void answer(Boolean accepts) {
        onboard.expect(
                "the shortening is",
                verdict(accepts),
                last(IncidentPacket.ShorteningAnswer.class, answer -> verdict(answer.accepted())));
    }

    private static String verdict(boolean accepted) {
        return accepted ? "accepted" : "refused";
    }

    private static String motion(double kmh, double frontM) {
        return Math.round(kmh) + " km/h at " + Math.round(frontM) + " m";
    }

    private <T> String last(Class<T> type, Function<T, String> words) {
        return onboard.radio().lastHeard(type).map(words).orElse("(none was ever sent)");
    }
}
