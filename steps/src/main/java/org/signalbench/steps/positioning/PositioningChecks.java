package org.signalbench.steps.positioning;

import static org.signalbench.steps.positioning.LocatedTrains.LOCALISATION;

import io.cucumber.java.en.Then;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.signalbench.reports.text.Numbers;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.language.Step;
import org.signalbench.sut.etcs.PositionEstimate;
import org.signalbench.sut.kernel.Distance;
import org.signalbench.sut.railway.Localisation;

/** Judges what a localisation unit has said. */
public final class PositioningChecks {
    private static final double TOLERANCE_M = 0.05;

    private final Bench bench;
    private final LocatedTrains trains;

    public PositioningChecks(Bench bench, LocatedTrains trains) {
        this.bench = bench;
        this.trains = trains;
    }

    @Then("{which-train} locates itself at {distance}, give or take {distance}")
    @Step(
            meaning = "The latest estimate of its front, and L_doubt, are these to within 0.05 m.",
            example = "train A locates itself at 1500 m, give or take 42 m",
            needs = LOCALISATION)
    public void locates(WhichTrain which, Distance front, Distance doubt) {
        LocatedTrain train = trains.get(which);
        String expected = which + " locates itself at " + interval(front.metres(), doubt.metres());
        PositionEstimate estimate = train.unit().location();
        if (estimate == null) {
            throw bench.mismatch(expected, "it has given no estimate");
        }
        double frontM = train.course().shownM(estimate.frontM());
        if (!isNear(frontM, front) || !isNear(estimate.confidenceM(), doubt)) {
            double trueM = train.course().shownM(train.unit().sensors().trueFrontM());
            throw bench.mismatch(
                    expected,
                    "it locates itself at " + interval(frontM, estimate.confidenceM()) + ", and is really at "
                            + metres(trueM));
        }
    }

    @Then("the greatest doubt of {which-train} so far is {distance}")
    @Step(
            meaning = "The peak of L_doubt over all its estimates, to within 0.05 m.",
            example = "the greatest doubt of train A so far is 55 m",
            needs = LOCALISATION)
    public void greatestDoubt(WhichTrain which, Distance doubt) {
        double widestM = trains.get(which).widestM();
        if (!isNear(widestM, doubt)) {
            throw bench.mismatch("L_doubt peaks at " + metres(doubt.metres()), "it peaks at " + metres(widestM));
        }
    }

    @Then("{which-train} has {balise-outcome} {balises-read}")
    @Step(
            meaning = "Since its localisation unit started: exactly these, in this order.",
            example = "train A has accepted balises P1, V2",
            needs = LOCALISATION)
    public void balises(WhichTrain which, BaliseOutcome outcome, BaliseNames names) {
        LocatedTrain train = trains.get(which);
        if (!train.balises(outcome).equals(names)) {
            throw bench.mismatch(
                    which + " has " + outcome + " " + names,
                    Stream.of(BaliseOutcome.values())
                            .map(each -> "it has " + each + " " + train.balises(each))
                            .collect(Collectors.joining("\n")));
        }
    }

    @Then("{which-train} is {with-without} a GNSS fix")
    @Step(
            meaning = "Whether its receiver gave a fix, good or biased, in the latest cycle.",
            example = "train A is without a GNSS fix",
            needs = LOCALISATION)
    public void hasFix(WhichTrain which, Boolean expected) {
        Localisation unit = trains.get(which).unit();
        if (unit.hasFix() != expected) {
            throw bench.mismatch(
                    which + (expected ? " has a GNSS fix" : " has no GNSS fix"),
                    (expected ? "it has none" : "it has one") + ", in the environment \""
                            + unit.environment().name() + "\"");
        }
    }

    private static boolean isNear(double observedM, Distance expected) {
        return Math.abs(observedM - expected.metres()) <= TOLERANCE_M;
    }

    private static String interval(double frontM, double doubtM) {
        return metres(frontM) + " ± " + metres(doubtM);
    }

    private static String metres(double metres) {
        return Numbers.rounded(metres, 2) + " m";
    }
}
