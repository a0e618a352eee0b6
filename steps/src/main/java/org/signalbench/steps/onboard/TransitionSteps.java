package org.signalbench.steps.onboard;

import static org.signalbench.steps.onboard.OnboardBench.ONBOARD;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.When;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.signalbench.steps.braking.TrainFixture;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Parameter;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.language.Words;
import org.signalbench.steps.recording.Messages;
import org.signalbench.sut.etcs.Authority;
import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.ShuntingPacket;
import org.signalbench.sut.etcs.TrackPacket;
import org.signalbench.sut.etcs.TrainDataPacket;
import org.signalbench.sut.etcs.TransitionPacket;
import org.signalbench.sut.kernel.Distance;

/** The packets of level transitions, shunting and data entry. */
public final class TransitionSteps {
    private static final List<TrackPacket> ANSWERS = List.of(
            new TransitionPacket.EntryRefusal(),
            new TransitionPacket.ReportAcknowledgement(),
            new TrainDataPacket.NoTrainData(),
            new TrainDataPacket.TrainDataAgreement());

    private final OnboardBench onboard;

    public TransitionSteps(OnboardBench onboard) {
        this.onboard = onboard;
    }

    @ParameterType(name = "rbc-answer", value = Words.QUOTED)
    @Parameter("In quotes: entry-refusal, report-acknowledgement, no-train-data or train-data-agreement")
    public TrackPacket answer(String name) {
        return Words.choose(name, ANSWERS, packet -> Messages.type(packet.getClass()), "an answer of the RBC");
    }

    @ParameterType(name = "level-without-rbc", value = "\\S+")
    @Parameter("0 or 1")
    public Level levelWithoutRbc(String word) {
        return Words.choose(word, List.of(Level.LEVEL_0, Level.LEVEL_1), Level::toString, "a level without an RBC");
    }

    @ParameterType(name = "level-with-rbc", value = "\\S+")
    @Parameter("2 or 3")
    public Level levelWithRbc(String word) {
        return Words.choose(word, List.of(Level.LEVEL_2, Level.LEVEL_3), Level::toString, "a level with an RBC");
    }

    @ParameterType(name = "if-acknowledged", value = "|, to be acknowledged")
    @Parameter("Nothing; or a comma and the words: to be acknowledged")
    public Boolean ifAcknowledged(@Nullable String words) {
        return words != null && !words.isEmpty();
    }

    @ParameterType(name = "boundary-balises", value = Words.QUOTED)
    @Parameter("Balises in quotes, with commas between them, such as \"B3, B4\"")
    public OnboardParameters.Names balises(String text) {
        List<String> names =
                Arrays.stream(text.split(",", -1)).map(String::strip).toList();
        if (!names.stream().allMatch(name -> name.matches("\\S+"))) {
            throw new BadValue(
                    "\"" + text + "\" is not a list of balises", "Give each as one word, with commas between them.");
        }
        return new OnboardParameters.Names(names);
    }

    @When("{carrier} carries the answer {rbc-answer}")
    @Step(
            meaning = "One of the RBC's answers that hold no values.",
            example = "the radio carries the answer \"train-data-agreement\"",
            needs = ONBOARD)
    public void carriesAnswer(Carrier carrier, TrackPacket answer) {
        onboard.carry(carrier, answer);
    }

    @When("{carrier} carries the train data {train-data}")
    @Step(
            meaning = "Train data that the RBC wants the driver to validate.",
            example = "the radio carries the train data \"freight\"",
            needs = ONBOARD)
    public void trainData(Carrier carrier, TrainFixture train) {
        onboard.carry(carrier, new TrainDataPacket.TrainDataToValidate(train.data()));
    }

    @When("{carrier} carries an order for level {level-without-rbc} at {distance}, with this authority")
    @Step(
            meaning = "What the main balise says before a border between levels 0 and 1.",
            example = "balise B2 carries an order for level 1 at 2100 m, with this authority\n| end |\n| 5000 m |",
            needs = ONBOARD)
    public void borderOrder(Carrier carrier, Level level, Distance border, Authority authority) {
        onboard.carry(carrier, new TransitionPacket.BorderOrder(level, border.metres(), authority));
    }

    @When(
            "{carrier} carries an announcement of level {level-without-rbc} at {distance}, with its main balise at {distance} and this authority")
    @Step(
            meaning = "What the balise before the main one says. Its authority counts if the main balise is missed.",
            example =
                    "balise B1 carries an announcement of level 1 at 2100 m, with its main balise at 2000 m and this authority\n| end |\n| 4000 m |",
            needs = ONBOARD)
    public void borderAnnouncement(Carrier carrier, Level level, Distance border, Distance main, Authority authority) {
        onboard.carry(
                carrier,
                new TransitionPacket.BorderAnnouncement(
                        new TransitionPacket.BorderOrder(level, border.metres(), authority), main.metres()));
    }

    @When("{carrier} carries an announcement of level {level-with-rbc}, with a registration every {period}")
    @Step(
            meaning = "Tells a train in level 0 to register with the RBC until that answers.",
            example = "balise B1 carries an announcement of level 2, with a registration every 4 s",
            needs = ONBOARD)
    public void rbcAnnouncement(Carrier carrier, Level level, Duration cycle) {
        onboard.carry(carrier, new TransitionPacket.RbcAnnouncement(level, cycle.toMillis()));
    }

    @When(
            "{carrier} carries an order for level {level-with-rbc} at {distance}, with a registration at {distance} and a report at {distance}")
    @Step(
            meaning = "Leads a train in level 1 into the RBC's area.",
            example =
                    "balise B1 carries an order for level 2 at 3000 m, with a registration at 2000 m and a report at 2500 m",
            needs = ONBOARD)
    public void rbcEntry(Carrier carrier, Level level, Distance border, Distance registration, Distance report) {
        onboard.carry(
                carrier, new TransitionPacket.RbcEntry(level, registration.metres(), report.metres(), border.metres()));
    }

    @When(
            "{carrier} carries an exit to level {level-without-rbc} at {distance}{if-acknowledged}, with a notice at {distance}, a prompt at {distance} and this authority")
    @Step(
            meaning = "The RBC's last authority, which comes into force when the driver answers the prompt.",
            example =
                    "the radio carries an exit to level 0 at 4000 m, with a notice at 2000 m, a prompt at 3000 m and this authority\n| end |\n| 6000 m |",
            needs = ONBOARD)
    public void exit(
            Carrier carrier,
            Level level,
            Distance border,
            Boolean acknowledge,
            Distance notice,
            Distance prompt,
            Authority authority) {
        onboard.carry(
                carrier,
                new TransitionPacket.ExitAuthority(
                        level, notice.metres(), prompt.metres(), border.metres(), authority, acknowledge));
    }

    @When("{carrier} carries a switch to shunting, with an authority to {distance} and on sight to {distance}")
    @Step(
            meaning = "The authority on sight waits for the driver's acknowledgement. Shunting begins at its end.",
            example = "balise B1 carries a switch to shunting, with an authority to 2000 m and on sight to 2500 m",
            needs = ONBOARD)
    public void switchToShunting(Carrier carrier, Distance end, Distance onSightEnd) {
        onboard.carry(
                carrier,
                new ShuntingPacket.SwitchToShunting(
                        Authority.to(end.metres(), Mode.FS), Authority.to(onSightEnd.metres(), Mode.OS)));
    }

    @When("{carrier} carries a shunting boundary at the balises {boundary-balises}")
    @Step(
            meaning = "Names the balises that a shunting movement must not pass, with commas between them.",
            example = "balise B2 carries a shunting boundary at the balises \"B3, B4\"",
            needs = ONBOARD)
    public void boundary(Carrier carrier, OnboardParameters.Names balises) {
        onboard.carry(carrier, new ShuntingPacket.ShuntingBoundary(balises.inOrder()));
    }
}
