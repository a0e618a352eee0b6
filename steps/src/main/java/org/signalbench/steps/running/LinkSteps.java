package org.signalbench.steps.running;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.language.Parameter;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.language.Words;
import org.signalbench.steps.onboard.OnboardBench;
import org.signalbench.steps.railway.Radios;
import org.signalbench.steps.rbc.MentionedTrain;
import org.signalbench.steps.rbc.RbcChecks;
import org.signalbench.steps.rbc.RbcSteps;
import org.signalbench.steps.recording.Messages;
import org.signalbench.steps.track.TrainName;
import org.signalbench.sut.etcs.TrackPacket;
import org.signalbench.sut.railway.TrainRadio;
import org.signalbench.sut.rbc.RbcOutput;
import org.signalbench.sut.track.Heading;

/** Joins the scenario's on-board to its RBC, and judges what the RBC sends it. */
public final class LinkSteps {
    /** For {@link Step#needs()}. */
    public static final String LINK = "the link between on-board and RBC";

    private final Bench bench;
    private final OnboardBench onboard;
    private final RbcSteps rbc;
    private final RbcChecks grants;
    private final Radios radios;
    private final Map<List<String>, Integer> unjudged = new HashMap<>();

    public LinkSteps(Bench bench, OnboardBench onboard, RbcSteps rbc, RbcChecks grants, Radios radios) {
        this.bench = bench;
        this.onboard = onboard;
        this.rbc = rbc;
        this.grants = grants;
        this.radios = radios;
    }

    @ParameterType(name = "track-packet", value = Words.QUOTED)
    @Parameter("A packet from the track, in quotes, such as \"radio-authority\"")
    public String trackPacket(String name) {
        return Words.choose(name, Messages.typesOf(TrackPacket.class), type -> type, "a packet from the track");
    }

    @Given("the on-board is linked to the RBC as {train}")
    @Step(
            meaning =
                    "Joins them by a radio, which connects at once. The on-board's metres are those of the layout's main way.",
            example = "the on-board is linked to the RBC as train A",
            needs = {OnboardBench.ONBOARD, RbcSteps.RBC_ALONE},
            provides = Radios.RADIO,
            starts = LINK)
    public void link(TrainName train) {
        link(train, Heading.UP);
    }

    @Given("the on-board is linked to the RBC as {train}, facing down")
    @Step(
            meaning =
                    "Joins them by a radio, which connects at once. The on-board counts its metres from the far end of the main way.",
            example = "the on-board is linked to the RBC as train A, facing down",
            needs = {OnboardBench.ONBOARD, RbcSteps.RBC_ALONE},
            provides = Radios.RADIO,
            starts = LINK)
    public void linkFacingDown(TrainName train) {
        link(train, Heading.DOWN);
    }

    private void link(TrainName train, Heading heading) {
        TrainRadio radio = new TrainRadio(bench.simulation(), train.id(), heading, onboard::send, rbc.port()::send);
        onboard.port().connect(radio::fromOnboard);
        onboard.radio().giveWayToRbc();
        rbc.port().connect(radio::fromRbc);
        rbc.port().watch(output -> count(output.message()));
        grants.faces(train, heading);
        radios.addOnboard(radio);
        radio.setUp(true);
    }

    private void count(RbcOutput output) {
        if (output instanceof RbcOutput.Telegram telegram) {
            telegram.packets()
                    .forEach(packet -> unjudged.merge(
                            List.of(telegram.train(), Messages.type(packet.getClass())), 1, Integer::sum));
        }
    }

    @Then("the RBC has sent {known-train} {track-packet} {how-many} time(s)")
    @Step(
            meaning = "It has sent exactly this many, arrived or not, since the last such step for this packet.",
            example = "the RBC has sent train A \"radio-authority\" 2 times",
            needs = LINK)
    public void hasSent(MentionedTrain train, String packet, Integer expected) {
        int sent =
                Objects.requireNonNullElse(unjudged.remove(List.of(train.name().id(), packet)), 0);
        if (sent != expected) {
            String claim = "the number of \"" + packet + "\" sent to " + train.name() + " is ";
            throw bench.mismatch(claim + expected, claim + sent);
        }
    }
}
