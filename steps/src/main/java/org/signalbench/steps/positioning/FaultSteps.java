package org.signalbench.steps.positioning;

import static org.signalbench.steps.positioning.LocatedTrains.LOCALISATION;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import java.util.Random;
import org.signalbench.reports.text.Numbers;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.onboard.RunningTrainSteps;
import org.signalbench.sut.hardware.Rates;
import org.signalbench.sut.kernel.Simulation;
import org.signalbench.sut.railway.Localisation;

/** What can happen to a train that finds its position. */
public final class FaultSteps {
    private final Bench bench;
    private final LocatedTrains trains;

    public FaultSteps(Bench bench, LocatedTrains trains) {
        this.bench = bench;
        this.trains = trains;
    }

    @When("the {positioning-device} of {which-train} fails")
    @Step(
            meaning = "A failed receiver gives no fix, a failed reader finds no physical balise, and a failed odometer"
                    + " shows a standing train.",
            example = "the GNSS receiver of train A fails",
            needs = LOCALISATION)
    public void fails(Device device, WhichTrain which) {
        device.of(unit(which)).setBroken(true);
    }

    @When("the {positioning-device} of {which-train} is repaired")
    @Step(
            meaning = "Ends a failure that a step has caused.",
            example = "the GNSS receiver of train A is repaired",
            needs = LOCALISATION)
    public void isRepaired(Device device, WhichTrain which) {
        device.of(unit(which)).setBroken(false);
    }

    @Given("the {positioning-device} of {which-train} fails at {hourly-rate} and is repaired at {hourly-rate}")
    @Step(
            meaning = "It works now, and from now on fails and is repaired at random, at these constant rates.",
            example = "the GNSS receiver of train A fails at 0.01/h and is repaired at 2/h",
            needs = LOCALISATION)
    public void failsAtRandom(Device device, WhichTrain which, Double failuresPerH, Double repairsPerH) {
        eachFailsAtRandom(1, device, which, failuresPerH, repairsPerH);
    }

    @Given("each of {units} {positioning-device}s of {which-train} fails at {hourly-rate} and is repaired at"
            + " {hourly-rate}")
    @Step(
            meaning =
                    "Redundant units, which work now and fail and are repaired at random, each by itself. Any one that works is enough.",
            example = "each of 2 GNSS receivers of train A fails at 0.01/h and is repaired at 2/h",
            needs = LOCALISATION)
    public void eachFailsAtRandom(
            Integer units, Device device, WhichTrain which, Double failuresPerH, Double repairsPerH) {
        device.of(unit(which)).failAtRandom(new Rates(failuresPerH, repairsPerH), units);
    }

    @When("the GNSS fixes of {which-train} are biased by {shift}")
    @Step(
            meaning =
                    "Shifts each fix from now on. The protection level stays as it is, so nothing on the train notices.",
            example = "the GNSS fixes of train A are biased by -40 m",
            needs = LOCALISATION)
    public void biased(WhichTrain which, Double metres) {
        unit(which).receiver().injectBias(metres);
    }

    @Given("the odometer of {which-train} errs by {relative-error}")
    @Step(
            meaning = "From now on it measures distance and speed that much too high, or too low.",
            example = "the odometer of train A errs by -2 %",
            affects = {LOCALISATION, RunningTrainSteps.RUNNING})
    public void errs(WhichTrain which, Double percent) {
        trains.odometerOf(which).setErrorPct(percent);
    }

    @Given("the odometer of {which-train} errs at random by up to {relative-error}")
    @Step(
            meaning = "Draws its error once, evenly from that much too low to that much too high.",
            example = "the odometer of train A errs at random by up to 5 %",
            needs = LOCALISATION)
    public void errsAtRandom(WhichTrain which, Double percent) {
        Simulation simulation = bench.simulation();
        Random random = simulation.random(which + ", odometer error from " + simulation.nowMs());
        double drawnPct = percent * (2 * random.nextDouble() - 1);
        simulation.note(unit(which).sensors().party(), "odometer error", Numbers.rounded(drawnPct, 3) + " %", "drawn");
        errs(which, drawnPct);
    }

    @When("the route of {which-train} changes to these balises")
    @Step(
            meaning = "Tells its localisation unit the new list, and lays the physical balises that are new.",
            example = "the route of train A changes to these balises\n| balise | kind | position |\n"
                    + "| V9 | virtual | 2500 m |",
            needs = LOCALISATION)
    public void reroutes(WhichTrain which, BaliseList route) {
        trains.get(which).reroute(route);
    }

    private Localisation unit(WhichTrain which) {
        return trains.get(which).unit();
    }
}
