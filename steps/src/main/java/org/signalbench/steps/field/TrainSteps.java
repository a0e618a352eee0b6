package org.signalbench.steps.field;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.signalbench.reports.text.Numbers;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.rbc.RbcSteps;
import org.signalbench.steps.track.LayoutName;
import org.signalbench.steps.track.ScenarioLayout;
import org.signalbench.steps.track.TrackPlace;
import org.signalbench.steps.track.TrainName;
import org.signalbench.steps.vss.VssSteps;
import org.signalbench.sut.hardware.Fleet;
import org.signalbench.sut.hardware.Performance;
import org.signalbench.sut.hardware.Train;
import org.signalbench.sut.kernel.Distance;
import org.signalbench.sut.kernel.Speed;
import org.signalbench.sut.track.Spot;

/** Trains as they really are. One that has started no mission is an unequipped vehicle. */
public final class TrainSteps {
    private static final double LENGTH_TOLERANCE_M = 0.001;

    private final Bench bench;
    private final ScenarioLayout layout;
    private final Field field;
    private final Set<TrainName> oneWayOnly = new HashSet<>();

    public TrainSteps(Bench bench, ScenarioLayout layout, Field field) {
        this.bench = bench;
        this.layout = layout;
        this.field = field;
    }

    @Given("{new-train} of {vehicle-length} is placed {track-place}")
    @Step(
            meaning = "Puts a standing train on the track, with its front at this place. Only train detection sees it.",
            example = "train A of 200 m is placed 500 m into VSS11",
            needs = ScenarioLayout.LAYOUT,
            provides = {Field.TRAIN, Field.DETECTION},
            excludes = {VssSteps.VSS_ALONE, RbcSteps.RBC_ALONE})
    public void place(NewTrain train, Distance length, TrackPlace place) {
        place(train.name(), length.metres(), Performance.STANDARD, place);
    }

    public void place(TrainName train, double lengthM, Performance performance, TrackPlace place) {
        Spot front = place.spot(layout.track(), layout.way());
        change(() -> requireRoom(field.fleet().place(train.id(), front, lengthM, performance)));
    }

    // The collision monitor looks only at trains that move.
    private void requireRoom(Train placed) {
        field.fleet()
                .gapAhead(placed, 0)
                .filter(gap -> gap.metres() < -LENGTH_TOLERANCE_M)
                .ifPresent(gap -> {
                    throw new Inconclusive("The scenario cannot be set up: train " + placed.id()
                            + " would stand where train " + gap.to().id() + " is.");
                });
    }

    /** An open desk serves one direction. */
    public void setDeskOpen(TrainName train, boolean open) {
        if (open) {
            oneWayOnly.add(train);
        } else {
            oneWayOnly.remove(train);
        }
    }

    @When("{placed-train} runs at {speed}")
    @Step(
            meaning = "Gives the train this speed at once. With no driver it keeps it, whatever the signals say.",
            example = "train A runs at 36 km/h")
    public void runs(PlacedTrain train, Speed speed) {
        field.train(train.name()).dynamics().setSpeedMps(speed.mps());
    }

    @When("{placed-train} changes ends")
    @Step(meaning = "Makes the rear of a standing train its front.", example = "train A changes ends")
    public void changesEnds(PlacedTrain name) {
        Train train = field.train(name.name());
        if (train.dynamics().speedMps() != 0) {
            throw new Inconclusive("The driver cannot change ends, because " + name.name() + " is moving.");
        }
        if (oneWayOnly.contains(name.name())) {
            throw new Inconclusive(
                    "The desk of " + name.name() + " is open. End its mission, change ends, and wake it again.");
        }
        train.reverse();
    }

    @When("the rear {vehicle-length} of {placed-train} breaks away as {new-train}")
    @Step(
            meaning = "Splits a train. The rear portion brakes to a stop by itself, and has no mission.",
            example = "the rear 100 m of train A breaks away as train B")
    public void splits(Distance length, PlacedTrain train, NewTrain rear) {
        change(() -> field.fleet()
                .split(field.train(train.name()), length.metres(), rear.name().id()));
    }

    @When("{placed-train} is to couple to {placed-train}")
    @Step(
            meaning =
                    "If its front touches the other train at 5 km/h or less, it becomes a part of that train. A driver"
                            + " on sight draws up to do so.",
            example = "train B is to couple to train A")
    public void isToCouple(PlacedTrain train, PlacedTrain other) {
        change(() -> field.fleet().coupleOnContact(field.train(train.name()), field.train(other.name())));
    }

    @Then("{placed-train} is really {vehicle-length} long{time-limit}")
    @Step(
            meaning = "Its true length, which coupling and splitting change.",
            example = "train A is really 400 m long within 2 min")
    public void isLong(PlacedTrain name, Distance length, Duration limit) {
        Train train = field.train(name.name());
        if (!bench.waitUntil(limit, () -> Math.abs(train.lengthM() - length.metres()) < LENGTH_TOLERANCE_M)) {
            throw bench.mismatch(
                    name.name() + " is " + Numbers.exact(length.metres()) + " m long",
                    "it is " + Numbers.rounded(train.lengthM(), 2) + " m long");
        }
    }

    @When("the service brake of {placed-train} fails")
    @Step(
            meaning = "From now on only the emergency brake slows the train.",
            example = "the service brake of train A fails")
    public void serviceBrakeFails(PlacedTrain train) {
        field.train(train.name()).dynamics().setServiceBrakeFailed(true);
    }

    @Then("{placed-train} is really {track-place}")
    @Step(
            meaning = "The train's true front is within 1 m of this place, and faces the same way.",
            example = "train A is really 980 m into VSS22")
    public void isReally(PlacedTrain name, TrackPlace place) {
        Sighting sighting = sighting(name, place);
        if (!sighting.isThere()) {
            throw bench.mismatch(name.name() + " is " + sighting.expected(), sighting.observed());
        }
    }

    @Then("{placed-train} really stands {track-place}{time-limit}")
    @Step(
            meaning = "The train is at rest, with its true front within 1 m of this place.",
            example = "train A really stands 980 m into VSS22 within 5 min")
    public void stands(PlacedTrain name, TrackPlace place, Duration limit) {
        Sighting sighting = sighting(name, place);
        if (!bench.waitUntil(limit, sighting::standsThere)) {
            throw bench.mismatch(name.name() + " stands " + sighting.expected(), sighting.observed());
        }
    }

    @Then("{placed-train} has derailed at point {point}")
    @Step(
            meaning = "The train has reached this point while it lay against the train or between its positions.",
            example = "train A has derailed at point P1")
    public void hasDerailed(PlacedTrain name, LayoutName point) {
        Optional<String> at = field.train(name.name()).derailedAt();
        if (!at.equals(Optional.of(point.id()))) {
            throw bench.mismatch(
                    name.name() + " has derailed at point " + point,
                    at.map(other -> "it has derailed at point " + other).orElse("it is on the rails"));
        }
    }

    private Sighting sighting(PlacedTrain name, TrackPlace place) {
        return new Sighting(field.train(name.name()), place.spot(layout.track(), layout.way()), layout);
    }

    // As one event, so that detection hears of the change when it is complete.
    private void change(Runnable action) {
        try {
            bench.simulation().perform(action);
        } catch (Fleet.Impossible impossible) {
            throw new Inconclusive("The scenario cannot be set up: " + impossible.getMessage() + ".");
        }
    }
}
