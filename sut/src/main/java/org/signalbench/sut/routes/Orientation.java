package org.signalbench.sut.routes;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.signalbench.sut.track.Direction;
import org.signalbench.sut.track.Element;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Passage;
import org.signalbench.sut.track.Path;
import org.signalbench.sut.track.Track;

/**
 * Calls one direction of each element up (the source's "impair") and the other down ("pair"). The first section runs
 * up from a to b, and its neighbours follow it. In a reversing loop, the two meet at one joint.
 */
public final class Orientation {
    private final Map<String, Direction> upwards = new HashMap<>();

    public Orientation(Track track) {
        for (Element seed : track.layout().elements()) {
            Deque<Passage> open = new ArrayDeque<>(List.of(seed.passages().get(0)));
            while (!open.isEmpty()) {
                Passage up = open.remove();
                if (upwards.putIfAbsent(up.element().id(), up.direction()) == null) {
                    for (Path path : up.element().paths()) {
                        Passage beside = new Passage(up.element(), path, up.direction());
                        open.addAll(track.after(beside));
                        track.after(beside.reversed()).forEach(before -> open.add(before.reversed()));
                    }
                }
            }
        }
    }

    public Heading of(Passage passage) {
        return upwards.get(passage.element().id()) == passage.direction() ? Heading.UP : Heading.DOWN;
    }
}
