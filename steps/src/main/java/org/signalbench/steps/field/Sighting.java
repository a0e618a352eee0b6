package org.signalbench.steps.field;

import java.util.Optional;
import org.signalbench.reports.text.Numbers;
import org.signalbench.steps.track.ScenarioLayout;
import org.signalbench.sut.hardware.Train;
import org.signalbench.sut.kernel.Speed;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Lie;
import org.signalbench.sut.track.Spot;
import org.signalbench.sut.track.Way;

/** Compares where a train really is with where a step expects it. */
final class Sighting {
    private static final double TOLERANCE_M = 1;

    private final Train train;
    private final Spot place;
    private final Way throughPlace;
    private final Way mainWay;

    Sighting(Train train, Spot place, ScenarioLayout layout) {
        this.train = train;
        this.place = place;
        throughPlace = layout.track().wayThrough(place.passage(), point -> Lie.NORMAL);
        mainWay = layout.way();
    }

    boolean isThere() {
        Spot front = train.front();
        double placeM = throughPlace.positionOf(place).orElseThrow();
        return throughPlace.headingOf(front).equals(Optional.of(Heading.UP))
                && Math.abs(throughPlace.positionOf(front).orElseThrow() - placeM) <= TOLERANCE_M;
    }

    boolean standsThere() {
        return train.dynamics().speedMps() == 0 && isThere();
    }

    String expected() {
        return describe(place);
    }

    String observed() {
        return "it is " + describe(train.front()) + ", at "
                + Numbers.rounded(train.dynamics().speedMps() * Speed.KMH_PER_MPS, 1) + " km/h"
                + train.derailedAt()
                        .map(point -> ", derailed at point " + point)
                        .orElse("");
    }

    private String describe(Spot spot) {
        return mainWay.headingOf(spot)
                .map(heading ->
                        "at " + Numbers.rounded(mainWay.positionOf(spot).orElseThrow(), 1) + " m facing " + heading)
                .orElseGet(() -> Numbers.rounded(spot.alongM(), 1) + " m along the way from " + spot.passage());
    }
}
