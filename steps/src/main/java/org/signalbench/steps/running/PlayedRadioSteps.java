package org.signalbench.steps.running;

import static org.signalbench.steps.onboard.OnboardBench.ONBOARD;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.When;
import java.util.List;
import org.signalbench.steps.language.Parameter;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.onboard.Carrier;
import org.signalbench.steps.onboard.OnboardBench;
import org.signalbench.sut.onboard.OnboardInput;

/** What the radio does to an on-board that runs alone. */
public final class PlayedRadioSteps {
    private final OnboardBench onboard;

    public PlayedRadioSteps(OnboardBench onboard) {
        this.onboard = onboard;
    }

    @ParameterType(name = "recent-telegram", value = "last telegram(?: but one| but two)?")
    @Parameter("last telegram, last telegram but one, or last telegram but two")
    public Integer recentTelegram(String words) {
        return List.of("last telegram", "last telegram but one", "last telegram but two")
                        .indexOf(words)
                + 1;
    }

    @When("the on-board is told that its radio link is {lost-restored}")
    @Step(
            meaning = "Gives the on-board the state of its radio.",
            example = "the on-board is told that its radio link is lost",
            needs = ONBOARD)
    public void status(Boolean up) {
        onboard.send(new OnboardInput.RadioStatus(up));
    }

    @When("the radio holds the next telegram back")
    @Step(
            meaning = "The next packet that the radio carries does not arrive, unless a later step delivers it.",
            example = "the radio holds the next telegram back",
            needs = ONBOARD,
            awaits = Carrier.RADIO_PACKET)
    public void holdsBack() {
        onboard.radio().loseNext();
    }

    @When("the radio delivers its {recent-telegram}")
    @Step(
            meaning = "A telegram that the radio has carried arrives again, or late if it was held back.",
            example = "the radio delivers its last telegram but one",
            needs = ONBOARD)
    public void delivers(Integer fromTheEnd) {
        onboard.radio().deliverAgain(fromTheEnd);
    }

    @When("the radio carries the RBC's receipts")
    @Step(
            meaning =
                    "Answers every telegram of the on-board that is waiting for a receipt. It fails if there is none.",
            example = "the radio carries the RBC's receipts",
            needs = ONBOARD)
    public void receipts() {
        onboard.radio().sendReceipts();
    }
}
