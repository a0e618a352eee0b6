package org.signalbench.steps.railway;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Then;
import java.time.Duration;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.text.Numbers;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.field.PlacedTrain;
import org.signalbench.steps.language.Parameter;
import org.signalbench.steps.language.Quantities;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.track.ScenarioLayout;
import org.signalbench.sut.hardware.Train;
import org.signalbench.sut.kernel.Distance;
import org.signalbench.sut.kernel.Simulation;
import org.signalbench.sut.kernel.Speed;

/** Where trains and their authorities get to, on whatever way they take. */
public final class JourneyChecks {
    private static final double TOLERANCE_M = 0.001;

    private final Bench bench;
    private final ScenarioLayout layout;
    private final Railway railway;

    public JourneyChecks(Bench bench, ScenarioLayout layout, Railway railway) {
        this.bench = bench;
        this.layout = layout;
        this.railway = railway;
    }

    @ParameterType(name = "landmark", value = Landmark.PATTERN)
    @Parameter("A signal, such as signal B2, or a distance along the main way, such as 3000 m")
    public Landmark landmark(String words) {
        return Landmark.parse(words);
    }

    @ParameterType(name = "time-limit", value = "(?: within " + Quantities.DURATION + ")?")
    @Parameter("Nothing, for a check of this moment; or a time to wait for it, such as within 10 s")
    public Duration timeLimit(@Nullable String words) {
        return words == null || words.isEmpty()
                ? Duration.ZERO
                : Quantities.parseDuration(words.substring(" within ".length()));
    }

    @Then("the authority of {placed-train} ends at {landmark}{time-limit}")
    @Step(
            meaning = "The latest authority from the RBC or from level 1 ends there, whether it has arrived or not.",
            example = "the authority of train A ends at 3000 m within 10 s",
            needs = Railway.RAILWAY)
    public void authorityEnds(PlacedTrain name, Landmark landmark, Duration limit) {
        Journey journey = railway.journey(name);
        await(
                limit,
                "the authority of " + name.name() + " ends at " + landmark,
                journey,
                () -> Math.abs(authorityBeyondM(journey, landmark)) <= TOLERANCE_M);
    }

    @Then("{placed-train} has been granted no authority")
    @Step(
            meaning = "None has been granted, or the last one has been withdrawn.",
            example = "train A has been granted no authority",
            needs = Railway.RAILWAY)
    public void noAuthority(PlacedTrain name) {
        Journey journey = railway.journey(name);
        await(
                Duration.ZERO,
                name.name() + " has no authority",
                journey,
                () -> journey.authorityEndM().isEmpty());
    }

    @Then("{placed-train} really passes {landmark} within {duration}")
    @Step(
            meaning = "Lets time pass until the train's true front is beyond this place.",
            example = "train A really passes 3000 m within 2 min",
            needs = Railway.RAILWAY)
    public void passes(PlacedTrain name, Landmark landmark, Duration limit) {
        Journey journey = railway.journey(name);
        if (shortOfM(journey, landmark) < 0) {
            throw bench.mismatch(name.name() + " has yet to pass " + landmark, describe(journey));
        }
        await(limit, name.name() + " passes " + landmark, journey, () -> shortOfM(journey, landmark) < 0);
    }

    @Then("{placed-train} really stands less than {distance} before {landmark}{time-limit}")
    @Step(
            meaning = "The train is at rest, with its true front short of this place by less than the distance.",
            example = "train A really stands less than 100 m before 3000 m within 2 min",
            needs = Railway.RAILWAY)
    public void standsBefore(PlacedTrain name, Distance most, Landmark landmark, Duration limit) {
        Journey journey = railway.journey(name);
        await(
                limit,
                name.name() + " stands less than " + Numbers.exact(most.metres()) + " m before " + landmark,
                journey,
                () -> {
                    double shortM = shortOfM(journey, landmark);
                    return journey.train().dynamics().speedMps() == 0 && shortM >= 0 && shortM < most.metres();
                });
    }

    @Then("the headway from {placed-train} to {placed-train} at {landmark} is {duration}")
    @Step(
            meaning = "Lets time pass until the first train's true front passes this place, and counts from then until"
                    + " the second one's authority reaches beyond it. It may differ by one cycle of 0.1 s.",
            example = "the headway from train A to train B at 3000 m is 85 s",
            needs = Railway.RAILWAY)
    public void headway(PlacedTrain leader, PlacedTrain follower, Landmark landmark, Duration expected) {
        passes(leader, landmark, Duration.ofHours(1));
        Journey journey = railway.journey(follower);
        long fromMs = bench.simulation().nowMs();
        String claim = "the headway at " + landmark + " is ";
        boolean reached = bench.waitUntil(
                expected.multipliedBy(2).plusMinutes(1), () -> authorityBeyondM(journey, landmark) > TOLERANCE_M);
        long tookMs = bench.simulation().nowMs() - fromMs;
        if (!reached || Math.abs(tookMs - expected.toMillis()) > Simulation.CYCLE_MS) {
            throw bench.mismatch(
                    claim + Numbers.seconds(expected.toMillis()),
                    claim + (reached ? "" : "more than ") + Numbers.seconds(tookMs));
        }
    }

    private void await(Duration limit, String expected, Journey journey, BooleanSupplier condition) {
        if (!bench.waitUntil(limit, condition)) {
            throw bench.mismatch(expected, describe(journey));
        }
    }

    /** NaN while the train's way does not pass the landmark, so that no comparison holds. */
    private double positionM(Journey journey, Landmark landmark) {
        return journey.way()
                .positionOf(landmark.place().spot(layout.track(), layout.way()))
                .orElse(Double.NaN);
    }

    private double shortOfM(Journey journey, Landmark landmark) {
        return journey.heading().distanceM(journey.frontM(), positionM(journey, landmark));
    }

    private double authorityBeyondM(Journey journey, Landmark landmark) {
        return journey.heading()
                .distanceM(positionM(journey, landmark), journey.authorityEndM().orElse(Double.NaN));
    }

    private static String describe(Journey journey) {
        Train train = journey.train();
        OptionalDouble endM = journey.authorityEndM();
        return "train " + train.id() + " is at " + place(journey, journey.frontM()) + ", at "
                + Numbers.rounded(train.dynamics().speedMps() * Speed.KMH_PER_MPS, 1) + " km/h, and "
                + (endM.isEmpty() ? "has no authority" : "its authority ends at " + place(journey, endM.getAsDouble()));
    }

    private static String place(Journey journey, double positionM) {
        return Double.isNaN(positionM)
                ? "a place off its way"
                : Numbers.rounded(positionM, 1) + " m in "
                        + journey.way()
                                .spotAt(positionM, journey.heading())
                                .passage()
                                .element()
                                .id();
    }
}
