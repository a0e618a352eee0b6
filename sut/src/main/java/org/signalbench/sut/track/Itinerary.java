package org.signalbench.sut.track;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A train's way, and how its metres count. A section is pinned to a position, so the metres behind a train stay as they
 * are when its way turns off ahead of it.
 *
 * @param up the direction through the section in which the metres rise
 * @param fromM the lowest position in the section
 * @param lies where the track forks; normal for a point that is not named
 */
public record Itinerary(String section, Direction up, double fromM, Map<String, Lie> lies) {
    public Itinerary {
        lies = Collections.unmodifiableMap(new LinkedHashMap<>(lies));
    }

    /** The same way as far as one of its sections, and on from there over these points. */
    public static Itinerary turningOff(Way way, String section, Map<String, Lie> points) {
        Map<String, Lie> lies = way.lies();
        lies.putAll(points);
        return pinnedTo(way, section, lies);
    }

    /** The way over the passages that a train stands on. It counts like the main way in a section that they share. */
    public static Itinerary over(Track track, List<Passage> passages) {
        Map<String, Lie> under = Passage.liesOf(passages);
        Way way = track.wayThrough(passages.get(0), point -> under.getOrDefault(point, Lie.NORMAL));
        Way main = track.mainWay();
        List<String> sections = way.passages().stream()
                .map(Passage::element)
                .filter(element -> element.kind() == Element.Kind.SECTION)
                .map(Element::id)
                .toList();
        return sections.stream()
                .filter(section -> main.elements().indexOf(section) >= 0)
                .findFirst()
                .map(shared -> pinnedTo(main, shared, way.lies()))
                .orElseGet(() -> pinnedTo(way, sections.get(0), way.lies()));
    }

    private static Itinerary pinnedTo(Way way, String section, Map<String, Lie> lies) {
        int index = way.elements().indexOf(section);
        return new Itinerary(
                section,
                way.passages().get(index).direction(),
                way.elements().get(index).fromM(),
                lies);
    }
}
