package org.signalbench.sut.routes;

import org.signalbench.sut.track.Direction;

/** A treadle (DPG), {@code positionM} from end a of an element. It answers only to wheels that run in its direction. */
public record WheelDetector(String id, String element, double positionM, Direction direction, String zone) {
    boolean liesOn(Leg leg) {
        return leg.zone().equals(zone)
                && leg.passage().element().id().equals(element)
                && leg.passage().direction() == direction;
    }
}
