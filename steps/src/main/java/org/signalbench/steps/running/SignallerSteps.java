package org.signalbench.steps.running;

import static org.signalbench.steps.rbc.RbcSettings.RBC;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.language.Parameter;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.onboard.OnboardParameters;
import org.signalbench.steps.onboard.Span;
import org.signalbench.steps.rbc.MentionedTrain;
import org.signalbench.steps.rbc.RbcNews;
import org.signalbench.steps.rbc.RbcSettings;
import org.signalbench.steps.track.WayPosition;
import org.signalbench.sut.etcs.CodedText;
import org.signalbench.sut.etcs.Emergency;
import org.signalbench.sut.kernel.Speed;
import org.signalbench.sut.rbc.RbcInput;

/** The signaller's orders to the RBC, and what the RBC tells the signaller. Places are metres along the main way. */
public final class SignallerSteps {
    private final Bench bench;
    private final RbcSettings rbc;
    private final RbcNews news;

    public SignallerSteps(Bench bench, RbcSettings rbc, RbcNews news) {
        this.bench = bench;
        this.rbc = rbc;
        this.news = news;
    }

    @ParameterType(name = "plain-order", value = "alert|stop|resume the authorities of|end the mission of")
    @Parameter("alert, stop (at once), resume the authorities of (after a shortening), or end the mission of")
    public Function<String, RbcInput> plainOrder(String words) {
        return switch (words) {
            case "alert" -> RbcInput.Alert::new;
            case "stop" -> RbcInput.StopNow::new;
            case "end the mission of" -> RbcInput.EndMission::new;
            default -> RbcInput.Resume::new;
        };
    }

    @ParameterType(name = "placed-order", value = "stop|end the authority of|end the banking of")
    @Parameter("stop (a space-critical stop), end the authority of (if the train accepts), or end the banking of")
    public BiFunction<String, Double, RbcInput> placedOrder(String words) {
        return switch (words) {
            case "stop" -> RbcInput.StopAt::new;
            case "end the banking of" -> RbcInput.EndBanking::new;
            default -> RbcInput.Shorten::new;
        };
    }

    @When("the RBC is ordered to {plain-order} {known-train}")
    @Step(meaning = "An order from the signaller.", example = "the RBC is ordered to alert train A", needs = RBC)
    public void order(Function<String, RbcInput> order, MentionedTrain train) {
        rbc.port().send(order.apply(train.name().id()));
    }

    @When("the RBC is ordered to {placed-order} {known-train} at {position}")
    @Step(
            meaning = "An order from the signaller, for a place on the main way.",
            example = "the RBC is ordered to stop train A at 3000 m",
            needs = RBC)
    public void orderAt(BiFunction<String, Double, RbcInput> order, MentionedTrain train, WayPosition place) {
        rbc.port().send(order.apply(train.name().id(), place.metres()));
    }

    @When("the RBC is ordered to revoke the {emergency} of {known-train}")
    @Step(
            meaning = "Takes back one order. The emergency ends once it has been revoked as often as it was ordered.",
            example = "the RBC is ordered to revoke the time-critical stop of train A",
            needs = RBC)
    public void revoke(Emergency emergency, MentionedTrain train) {
        rbc.port().send(new RbcInput.Revoke(train.name().id(), emergency));
    }

    @When("the RBC is ordered to send {known-train} the text {coded-text}{if-acknowledged}")
    @Step(
            meaning = "A coded text for the driver.",
            example = "the RBC is ordered to send train A the text \"call me\", to be acknowledged",
            needs = RBC)
    public void text(MentionedTrain train, CodedText text, Boolean acknowledge) {
        rbc.port().send(new RbcInput.Text(train.name().id(), text, acknowledge));
    }

    @When("the RBC is ordered to let {known-train} shunt {stretch}")
    @Step(
            meaning = "The RBC will permit shunting if the train asks from within this stretch.",
            example = "the RBC is ordered to let train A shunt from 200 m to 900 m",
            needs = RBC)
    public void shuntingArea(MentionedTrain train, Span span) {
        rbc.port().send(new RbcInput.ShuntingArea(train.name().id(), span.fromM(), span.toM()));
    }

    @When("the RBC is ordered to impose temporary restriction {name} of {speed} {stretch}")
    @Step(
            meaning = "It holds for all trains, in place of any of the same name.",
            example = "the RBC is ordered to impose temporary restriction T1 of 40 km/h from 2000 m to 2500 m",
            needs = RBC)
    public void restrict(String id, Speed speed, Span span) {
        rbc.port().send(new RbcInput.Restrict(id, span.fromM(), span.toM(), speed.kmh()));
    }

    @When("the RBC is ordered to lift temporary restriction {name}")
    @Step(
            meaning = "Ends it for all trains.",
            example = "the RBC is ordered to lift temporary restriction T1",
            needs = RBC)
    public void lift(String id) {
        rbc.port().send(new RbcInput.LiftRestriction(id));
    }

    @Then("the RBC tells the signaller {signaller-news} about {known-train}")
    @Step(
            meaning = "It has given exactly this news of the train, in this order, since the last such step.",
            example = "the RBC tells the signaller \"emergency received\" about train A",
            needs = RBC)
    public void tells(OnboardParameters.Names expected, MentionedTrain train) {
        List<String> told =
                news.take(train).stream().map(OnboardParameters::spell).toList();
        if (!told.equals(expected.inOrder())) {
            String claim = "about " + train.name() + " the signaller is told ";
            throw bench.mismatch(
                    claim + OnboardParameters.list(expected.inOrder()), claim + OnboardParameters.list(told));
        }
    }
}
