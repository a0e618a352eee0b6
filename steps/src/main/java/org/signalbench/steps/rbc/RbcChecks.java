package org.signalbench.steps.rbc;

import io.cucumber.java.en.Then;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.signalbench.reports.text.Numbers;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.bench.Mismatch;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.track.ScenarioLayout;
import org.signalbench.steps.track.TrackPlace;
import org.signalbench.steps.track.TrainName;
import org.signalbench.steps.track.WayStretch;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.kernel.Port;
import org.signalbench.sut.rbc.RbcInput;
import org.signalbench.sut.rbc.RbcOutput;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Spot;
import org.signalbench.sut.track.Way;

/** Judges what an RBC that runs alone has sent. Each check takes the messages for one train since the last. */
public final class RbcChecks {
    private final Bench bench;
    private final ScenarioLayout layout;
    private final Map<String, List<RbcOutput>> unjudged = new HashMap<>();
    private final Map<String, MovementAuthority> lastGranted = new HashMap<>();
    private final Map<String, Heading> headings = new HashMap<>();

    public RbcChecks(Bench bench, ScenarioLayout layout) {
        this.bench = bench;
        this.layout = layout;
    }

    void watch(Port<RbcInput, RbcOutput> port) {
        port.watch(output -> {
            RbcOutput message = output.message();
            if (message instanceof RbcOutput.Granted granted) {
                lastGranted.put(message.train(), granted.authority());
            }
            if (message instanceof RbcOutput.Granted || message instanceof RbcOutput.Withdrawn) {
                unjudged.computeIfAbsent(message.train(), id -> new ArrayList<>())
                        .add(message);
            }
        });
    }

    Optional<MovementAuthority> lastGranted(MentionedTrain train) {
        return Optional.ofNullable(lastGranted.get(train.name().id()));
    }

    public void faces(TrainName train, Heading heading) {
        headings.put(train.id(), heading);
    }

    @Then("the RBC grants {known-train} {granted-kind} to the end of {vss-or-ttd}")
    @Step(
            meaning =
                    "Since the last check for this train, the RBC has sent it this authority last, and none that allows more.",
            example = "the RBC grants train A full supervision to the end of VSS22",
            needs = RbcSteps.RBC_ALONE)
    public void grants(MentionedTrain train, MovementAuthority.Kind kind, WayStretch last) {
        ExpectedAuthority expected = new ExpectedAuthority(kind, last.on(layout.way()));
        Heading heading = headings.getOrDefault(train.name().id(), Heading.UP);
        List<RbcOutput> sent = take(train);
        boolean noneAllowsMore = sent.stream()
                .allMatch(message -> message instanceof RbcOutput.Granted granted
                        && expected.includes(granted.authority(), heading));
        if (sent.isEmpty()
                || !noneAllowsMore
                || !(sent.get(sent.size() - 1) instanceof RbcOutput.Granted granted
                        && expected.isMetBy(granted.authority(), heading))) {
            throw mismatch(train, expected.describe(heading), sent);
        }
    }

    @Then("the last authority of {known-train} begins {track-place}")
    @Step(
            meaning = "The last authority that the RBC has sent this train begins here, and runs in this direction.",
            example = "the last authority of train A begins 300 m into VSS11",
            needs = RbcSteps.RBC_ALONE)
    public void begins(MentionedTrain train, TrackPlace place) {
        Way way = layout.way();
        Spot spot = place.spot(layout.track(), way);
        Heading heading = way.headingOf(spot)
                .orElseThrow(() -> new Inconclusive("The RBC looks after the main way, and this place is not on it."));
        double startM = way.positionOf(spot).orElseThrow();
        MovementAuthority last = lastGranted.get(train.name().id());
        if (last == null
                || last.heading() != heading
                || Math.abs(last.startM() - startM) > ExpectedAuthority.TOLERANCE_M) {
            throw bench.mismatch(
                    "for " + train.name() + ", " + from(startM, heading),
                    last == null ? "no authority" : from(last.startM(), last.heading()));
        }
    }

    private static String from(double startM, Heading heading) {
        return "an authority " + heading + " from " + Numbers.rounded(startM, 3) + " m";
    }

    @Then("the RBC grants {known-train} nothing")
    @Step(
            meaning =
                    "The RBC has neither granted nor withdrawn an authority of this train since the last check for it.",
            example = "the RBC grants train A nothing",
            needs = RbcSteps.RBC_ALONE)
    public void grantsNothing(MentionedTrain train) {
        List<RbcOutput> sent = take(train);
        if (!sent.isEmpty()) {
            throw mismatch(train, "nothing", sent);
        }
    }

    @Then("the RBC withdraws the authority of {known-train}")
    @Step(
            meaning = "Since the last check for this train, the RBC has withdrawn its authority and sent nothing else.",
            example = "the RBC withdraws the authority of train A",
            needs = RbcSteps.RBC_ALONE)
    public void withdraws(MentionedTrain train) {
        List<RbcOutput> sent = take(train);
        if (!sent.equals(List.of(new RbcOutput.Withdrawn(train.name().id())))) {
            throw mismatch(train, "a withdrawal", sent);
        }
    }

    private List<RbcOutput> take(MentionedTrain train) {
        return Objects.requireNonNullElse(unjudged.remove(train.name().id()), List.of());
    }

    private Mismatch mismatch(MentionedTrain train, String expected, List<RbcOutput> sent) {
        String observed = sent.stream()
                .map(message -> message instanceof RbcOutput.Granted granted
                        ? ExpectedAuthority.describe(granted.authority(), layout.way())
                        : "a withdrawal")
                .collect(Collectors.joining("\nthen "));
        return bench.mismatch("for " + train.name() + ", " + expected, sent.isEmpty() ? "nothing" : observed);
    }
}
