package org.signalbench.sut.track;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A layout with the indexes that walking it needs. It never changes, so scenarios and threads can share one. */
public final class Track {
    private final Layout layout;
    private final Map<String, Element> elements = new HashMap<>();
    private final Map<String, Signal> signals = new HashMap<>();
    private final Map<Direction, Map<String, List<Signal>>> signalsBySection = new EnumMap<>(Direction.class);
    private final Set<String> ttds = new LinkedHashSet<>();
    private final Map<End, List<Passage>> passagesBeyond = new HashMap<>();

    public Track(Layout layout) {
        this.layout = layout;
        for (Element element : layout.elements()) {
            elements.put(element.id(), element);
            for (String ttd : element.ttds()) {
                ttds.add(ttd);
            }
        }
        for (Connection connection : layout.connections()) {
            passagesBeyond.put(connection.one(), passagesFrom(connection.other()));
            passagesBeyond.put(connection.other(), passagesFrom(connection.one()));
        }
        layout.signals().forEach(signal -> signals.put(signal.id(), signal));
        Comparator<Signal> fromEndA = Comparator.comparingDouble(Signal::positionM);
        for (Direction direction : Direction.values()) {
            signalsBySection.put(
                    direction,
                    layout.signals().stream()
                            .filter(signal -> signal.direction() == direction)
                            .sorted(direction == Direction.A_TO_B ? fromEndA : fromEndA.reversed())
                            .collect(Collectors.groupingBy(Signal::section, Collectors.toUnmodifiableList())));
        }
    }

    private List<Passage> passagesFrom(End entry) {
        return element(entry.element()).passages().stream()
                .filter(passage -> passage.entry().equals(entry))
                .toList();
    }

    public Layout layout() {
        return layout;
    }

    public Element element(String id) {
        return known(elements, "element", id);
    }

    public Signal signal(String id) {
        return known(signals, "signal", id);
    }

    public List<String> ttds() {
        return List.copyOf(ttds);
    }

    public List<String> vss() {
        return layout.elements().stream()
                .flatMap(element -> element.parts().stream())
                .map(Part::vss)
                .distinct()
                .toList();
    }

    public List<String> sections() {
        return ids(element -> element.kind() == Element.Kind.SECTION);
    }

    /** Points and double slips. */
    public List<String> points() {
        return ids(Element::isMovable);
    }

    public List<String> signals() {
        return layout.signals().stream().map(Signal::id).toList();
    }

    private List<String> ids(Predicate<Element> wanted) {
        return layout.elements().stream().filter(wanted).map(Element::id).toList();
    }

    public Passage passage(String section, Direction direction) {
        Element element = element(section);
        return new Passage(element, element.paths().get(0), direction);
    }

    /** The signals that face a train on this passage, in the order in which it meets them. */
    public List<Signal> signalsOn(Passage passage) {
        return signalsBySection
                .getOrDefault(passage.direction(), Map.of())
                .getOrDefault(passage.element().id(), List.of());
    }

    /** The passages that can follow this one: none at a track end, and two at a facing point. */
    public List<Passage> after(Passage passage) {
        return passagesBeyond.getOrDefault(passage.exit(), List.of());
    }

    /** The way through the first section from a to b, with facing points normal. On a straight line it is the line. */
    public Way mainWay() {
        return wayThrough(passage(sections().get(0), Direction.A_TO_B), point -> Lie.NORMAL);
    }

    /**
     * The way up through a passage, followed both ways to a track end or to an element that it has used. {@code lies}
     * chooses where the track forks.
     */
    public Way wayThrough(Passage through, Function<String, Lie> lies) {
        Set<String> used = new HashSet<>(Set.of(through.element().id()));
        Deque<Passage> passages = new ArrayDeque<>(List.of(through));
        follow(through, lies, used, passages::addLast);
        follow(through.reversed(), lies, used, passage -> passages.addFirst(passage.reversed()));
        return new Way(List.copyOf(passages), 0, null);
    }

    public Way way(Itinerary itinerary) {
        Passage anchor = passage(itinerary.section(), itinerary.up());
        Way plain = wayThrough(anchor, point -> itinerary.lies().getOrDefault(point, Lie.NORMAL));
        double anchorM = plain.positionOf(new Spot(anchor, 0)).orElseThrow();
        return new Way(
                plain.passages(),
                Metres.sum(itinerary.fromM(), -anchorM),
                mainWay().lengthM());
    }

    private void follow(Passage start, Function<String, Lie> lies, Set<String> used, Consumer<Passage> visit) {
        List<Passage> choices = after(start);
        while (!choices.isEmpty() && used.add(choices.get(0).element().id())) {
            Passage first = choices.get(0);
            boolean takesFirst = choices.size() == 1
                    || first.lie() == lies.apply(first.element().id());
            Passage next = takesFirst ? first : choices.get(1);
            visit.accept(next);
            choices = after(next);
        }
    }

    private <T> T known(Map<String, T> byId, String noun, String id) {
        T found = byId.get(id);
        if (found == null) {
            throw new IllegalArgumentException("the layout " + layout.name() + " has no " + noun + " " + id);
        }
        return found;
    }
}
