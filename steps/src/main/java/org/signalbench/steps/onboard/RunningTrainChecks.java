package org.signalbench.steps.onboard;

import static org.signalbench.steps.onboard.RunningTrainSteps.RUNNING;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Then;
import java.time.Duration;
import org.signalbench.reports.text.Numbers;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.language.Parameter;
import org.signalbench.steps.language.Quantities;
import org.signalbench.steps.language.Step;
import org.signalbench.sut.kernel.Distance;
import org.signalbench.sut.railway.SupervisedTrain;

/** Judges the running train by where it really is, whatever its on-board believes. */
public final class RunningTrainChecks {
    private final Bench bench;
    private final OnboardBench onboard;
    private final RunningTrainSteps steps;

    public RunningTrainChecks(Bench bench, OnboardBench onboard, RunningTrainSteps steps) {
        this.bench = bench;
        this.onboard = onboard;
        this.steps = steps;
    }

    @ParameterType(
            name = "distance-range",
            value = "between (" + Quantities.DISTANCE + ") and (" + Quantities.DISTANCE + ")")
    @Parameter("Two places, the lower first, such as between 4800 m and 5 km")
    public Range distances(String from, String to) {
        return Range.parse(from, to, text -> Quantities.parseDistance(text).metres());
    }

    @ParameterType(name = "speed-range", value = "between (" + Quantities.SPEED + ") and (" + Quantities.SPEED + ")")
    @Parameter("Two speeds, the lower first, such as between 50 km/h and 60 km/h")
    public Range speeds(String from, String to) {
        return Range.parse(from, to, text -> Quantities.parseSpeed(text).kmh());
    }

    @Then("the train stops {distance-range} within {duration}")
    @Step(
            meaning =
                    "Lets time pass until the train has moved and stands. Its true front must then be in that range, ends included.",
            example = "the train stops between 4800 m and 5000 m within 5 min",
            needs = RUNNING)
    public void stops(Range rangeM, Duration limit) {
        SupervisedTrain train = steps.train();
        double startM = train.frontM();
        boolean stopped = bench.waitUntil(limit, () -> train.speedKmh() == 0 && train.frontM() != startM);
        require(
                stopped && rangeM.holds(train.frontM()),
                "the train stops between " + metres(rangeM.lowest()) + " and " + metres(rangeM.highest()));
    }

    @Then("the train passes {distance} at {speed-range} within {duration}")
    @Step(
            meaning =
                    "Lets time pass until the true front passes that place. Its true speed must then be in that range, ends included.",
            example = "the train passes 3000 m at between 50 km/h and 60 km/h within 5 min",
            needs = RUNNING)
    public void passes(Distance place, Range rangeKmh, Duration limit) {
        SupervisedTrain train = steps.train();
        boolean passed =
                train.frontM() <= place.metres() && bench.waitUntil(limit, () -> train.frontM() > place.metres());
        require(
                passed && rangeKmh.holds(train.speedKmh()),
                "the train passes " + metres(place.metres()) + " at " + Numbers.exact(rangeKmh.lowest()) + " to "
                        + Numbers.exact(rangeKmh.highest()) + " km/h");
    }

    @Then("the odometer has counted {distance}")
    @Step(
            meaning = "The running train's odometer shows this distance since the start, to the nearest metre.",
            example = "the odometer has counted 1020 m",
            needs = RUNNING)
    public void counted(Distance distance) {
        onboard.expect(
                "the odometer has counted",
                Math.round(distance.metres()) + " m",
                Math.round(steps.train().odometer().distanceM()) + " m");
    }

    private void require(boolean holds, String expected) {
        if (!holds) {
            SupervisedTrain train = steps.train();
            throw bench.mismatch(
                    expected,
                    "its front is at " + metres(train.frontM()) + ", and it "
                            + (train.speedKmh() == 0
                                    ? "stands"
                                    : "moves at " + Numbers.rounded(train.speedKmh(), 2) + " km/h")
                            + "\n" + onboard.view().summary());
        }
    }

    private static String metres(double metres) {
        return Numbers.rounded(metres, 2) + " m";
    }
}
