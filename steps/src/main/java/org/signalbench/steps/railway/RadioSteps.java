package org.signalbench.steps.railway;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.When;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.function.UnaryOperator;
import org.signalbench.steps.field.PlacedTrain;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Parameter;
import org.signalbench.steps.language.Quantities;
import org.signalbench.steps.language.Step;
import org.signalbench.sut.hardware.RadioQuality;

/** The radio between a train and the trackside. Each step acts on both directions. */
public final class RadioSteps {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private final Railway railway;

    public RadioSteps(Railway railway) {
        this.railway = railway;
    }

    @ParameterType(name = "lost-restored", value = "lost|restored")
    @Parameter("lost, or restored")
    public Boolean isRestored(String word) {
        return word.equals("restored");
    }

    @ParameterType(name = "chance", value = "(" + Quantities.NUMBER + ")\\h*%")
    @Parameter("A probability from 0 % to 100 %, drawn from the run's seed")
    public Double chance(String number) {
        BigDecimal percent = Quantities.parseNumber(number);
        if (percent.signum() < 0 || percent.compareTo(HUNDRED) > 0) {
            throw new BadValue(number + " % is out of range", "Give a value from 0 % to 100 %.");
        }
        return percent.movePointLeft(2).doubleValue();
    }

    @When("the radio link of {placed-train} is {lost-restored}")
    @Step(
            meaning = "While the link is lost nothing arrives, not even what was on its way.",
            example = "the radio link of train A is lost",
            needs = Railway.RAILWAY)
    public void upOrDown(PlacedTrain train, Boolean up) {
        railway.train(train).radio().forEach(link -> link.setUp(up));
    }

    @When("the radio link of {placed-train} delays each message by {duration}")
    @Step(
            meaning = "Sets the time that a message takes, which is otherwise none.",
            example = "the radio link of train A delays each message by 2 s",
            needs = Railway.RAILWAY)
    public void delays(PlacedTrain train, Duration delay) {
        change(
                train,
                was -> new RadioQuality(
                        delay.toMillis(), was.jitterMs(), was.lossProbability(), was.repeatProbability()));
    }

    @When("the radio link of {placed-train} loses {chance} of its messages")
    @Step(
            meaning = "Each message is lost with this probability.",
            example = "the radio link of train A loses 30 % of its messages",
            needs = Railway.RAILWAY)
    public void loses(PlacedTrain train, Double chance) {
        change(train, was -> new RadioQuality(was.delayMs(), was.jitterMs(), chance, was.repeatProbability()));
    }

    @When("the radio link of {placed-train} repeats {chance} of its messages")
    @Step(
            meaning = "Each message that arrives does so twice with this probability.",
            example = "the radio link of train A repeats 30 % of its messages",
            needs = Railway.RAILWAY)
    public void repeats(PlacedTrain train, Double chance) {
        change(train, was -> new RadioQuality(was.delayMs(), was.jitterMs(), was.lossProbability(), chance));
    }

    private void change(PlacedTrain train, UnaryOperator<RadioQuality> change) {
        railway.train(train).radio().forEach(link -> link.setQuality(change.apply(link.quality())));
    }
}
