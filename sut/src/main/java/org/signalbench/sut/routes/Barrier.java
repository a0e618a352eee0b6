package org.signalbench.sut.routes;

import org.jspecify.annotations.Nullable;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Passage;
import org.signalbench.sut.track.Signal;
import org.signalbench.sut.track.Stretches;
import org.signalbench.sut.track.Track;
import org.signalbench.sut.track.Way;

/** A place on a way that a train may pass only over a route. {@code signal} is null at a point, and if there is none. */
public record Barrier(double atM, @Nullable Signal signal) {
    public static Barrier none(Heading heading) {
        return new Barrier(heading.sign() * Double.POSITIVE_INFINITY, null);
    }

    /** The first signal or point beyond a position, but for those that the train's route takes it past. */
    public static Barrier after(Track track, Way way, Heading heading, double afterM, @Nullable Route route) {
        Stretches elements = way.elements();
        int first = Math.max(0, Math.min(elements.size() - 1, elements.indexOfFront(afterM, heading)));
        for (int index = first; elements.contains(index); index += heading.sign()) {
            Passage up = way.passages().get(index);
            Passage passage = heading == Heading.UP ? up : up.reversed();
            if (index != first
                    && passage.element().isMovable()
                    && (route == null
                            || !route.points().containsKey(passage.element().id()))) {
                return new Barrier(elements.get(index).entryM(heading), null);
            }
            for (Signal signal : track.signalsOn(passage)) {
                double atM =
                        way.positionOf(signal.section(), signal.positionM()).orElseThrow();
                if (heading.distanceM(afterM, atM) > 0
                        && (route == null || !route.straddled().contains(signal.id()))) {
                    return new Barrier(atM, signal);
                }
            }
        }
        return none(heading);
    }
}
