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
import org.signalbench.steps.track.TrainName;
import org.signalbench.sut.hardware.RadioQuality;
import org.signalbench.sut.railway.RadioConnection;

/** The radio between a train and the trackside. A step acts on both directions unless it names one. */
public final class RadioSteps {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private final Radios radios;

    public RadioSteps(Radios radios) {
        this.radios = radios;
    }

    @ParameterType(name = "radio-user", value = "the on-board|train [A-Z0-9][A-Za-z0-9-]*")
    @Parameter("A train that an earlier step has put on the track, such as train A; or the on-board")
    public Radios.User user(String words) {
        return new Radios.User(
                words.equals("the on-board")
                        ? null
                        : new PlacedTrain(new TrainName(words.substring("train ".length()))));
    }

    @ParameterType(name = "to-from", value = "to|from")
    @Parameter("to, or from")
    public Boolean isTo(String word) {
        return word.equals("to");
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

    @When("the radio link of {radio-user} is {lost-restored}")
    @Step(
            meaning = "While the link is lost nothing arrives, not even what was on its way.",
            example = "the radio link of train A is lost",
            needs = Radios.RADIO)
    public void upOrDown(Radios.User train, Boolean up) {
        radios.of(train).setUp(up);
    }

    @When("the radio link of {radio-user} delays each message by {duration}")
    @Step(
            meaning = "Sets the time that a message takes, which is otherwise none.",
            example = "the radio link of train A delays each message by 2 s",
            needs = Radios.RADIO)
    public void delays(Radios.User train, Duration delay) {
        change(
                train,
                was -> new RadioQuality(
                        delay.toMillis(), was.jitterMs(), was.lossProbability(), was.repeatProbability()));
    }

    @When("the radio link of {radio-user} loses {chance} of its messages")
    @Step(
            meaning = "Each message is lost with this probability.",
            example = "the radio link of train A loses 30 % of its messages",
            needs = Radios.RADIO)
    public void loses(Radios.User train, Double chance) {
        change(train, was -> new RadioQuality(was.delayMs(), was.jitterMs(), chance, was.repeatProbability()));
    }

    @When("the radio link of {radio-user} repeats {chance} of its messages")
    @Step(
            meaning = "Each message that arrives does so twice with this probability.",
            example = "the radio link of train A repeats 30 % of its messages",
            needs = Radios.RADIO)
    public void repeats(Radios.User train, Double chance) {
        change(train, was -> new RadioQuality(was.delayMs(), was.jitterMs(), was.lossProbability(), chance));
    }

    @When("the radio link of {radio-user} reorders {chance} of its messages")
    @Step(
            meaning = "With this probability a message takes up to 3 s longer, and later ones overtake it.",
            example = "the radio link of train A reorders 30 % of its messages",
            needs = Radios.RADIO)
    public void reorders(Radios.User train, Double chance) {
        radios.of(train).radio().forEach(link -> link.setReorderProbability(chance));
    }

    @When("the radio link of {radio-user} loses the next {how-many} message(s) {to-from} the RBC")
    @Step(
            meaning = "Loses exactly these, in one direction only.",
            example = "the radio link of train A loses the next 2 messages from the RBC",
            needs = Radios.RADIO)
    public void losesNext(Radios.User train, Integer count, Boolean toRbc) {
        RadioConnection radio = radios.of(train);
        (toRbc ? radio.toRbc() : radio.toTrain()).loseNext(count);
    }

    private void change(Radios.User train, UnaryOperator<RadioQuality> change) {
        radios.of(train).radio().forEach(link -> link.setQuality(change.apply(link.quality())));
    }
}
