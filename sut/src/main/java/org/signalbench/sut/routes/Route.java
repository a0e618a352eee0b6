package org.signalbench.sut.routes;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.signalbench.sut.track.Lie;

/**
 * One row of a control table. {@code points} and {@code detection} are in the order of travel. The last two lists hold
 * the signals facing its way that the route runs past.
 */
public record Route(
        String id,
        String entry,
        String exit,
        Map<String, Lie> points,
        List<String> detection,
        List<String> intermediate,
        List<String> straddled) {
    public Route {
        points = Collections.unmodifiableMap(new LinkedHashMap<>(points));
        detection = List.copyOf(detection);
        intermediate = List.copyOf(intermediate);
        straddled = List.copyOf(straddled);
    }
}
