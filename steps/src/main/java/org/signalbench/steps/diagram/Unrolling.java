package org.signalbench.steps.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.signalbench.reports.chart.Svg;
import org.signalbench.sut.routes.Orientation;
import org.signalbench.sut.track.Connection;
import org.signalbench.sut.track.Element;
import org.signalbench.sut.track.End;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Track;

/** Lays a layout out from left to right. Where it closes a ring or turns back on itself, it is cut at two like stubs. */
final class Unrolling {
    private static final double STUB_WIDTH = 6;

    private final Map<String, Piece> elements = new LinkedHashMap<>();
    private final List<Piece> stubs = new ArrayList<>();
    private final Map<End, Boolean> isOnTheRight = new LinkedHashMap<>();
    private int cuts;

    private Unrolling() {}

    /** The pieces, joined without a cycle. */
    static List<Piece> of(Track track, Orientation orientation, Function<Element, Double> width) {
        Unrolling plan = new Unrolling();
        for (Element element : track.layout().elements()) {
            plan.elements.put(element.id(), new Piece(element, element.id(), width.apply(element)));
            element.passages().forEach(way -> plan.isOnTheRight.put(way.exit(), orientation.of(way) == Heading.UP));
        }
        plan.joinAll(track.layout().connections());
        return Stream.concat(plan.elements.values().stream(), plan.stubs.stream())
                .toList();
    }

    private void joinAll(List<Connection> connections) {
        List<Connection> rightwards = connections.stream()
                .map(given -> onTheRight(given.one()) ? given : new Connection(given.other(), given.one()))
                .toList();
        // Those that would lead back come last, so that parallel tracks of a ring are cut side by side.
        Map<String, Integer> places = roughPlaces(rightwards);
        Set<End> open = new LinkedHashSet<>(isOnTheRight.keySet());
        rightwards.stream()
                .sorted(Comparator.comparingInt(
                        joint -> places.getOrDefault(joint.one().element(), 0)
                                - places.getOrDefault(joint.other().element(), 0)))
                .forEach(connection -> {
                    join(connection.one(), connection.other());
                    open.remove(connection.one());
                    open.remove(connection.other());
                });
        open.stream().filter(end -> pieceOf(end).isJunction()).forEach(end -> addStub(end, ""));
    }

    private Map<String, Integer> roughPlaces(List<Connection> connections) {
        Map<String, Map<String, Integer>> offsets = new HashMap<>();
        for (Connection connection : connections) {
            if (!turnsBack(connection.one(), connection.other())) {
                String left = connection.one().element();
                String right = connection.other().element();
                offsets.computeIfAbsent(left, id -> new LinkedHashMap<>()).put(right, 1);
                offsets.computeIfAbsent(right, id -> new LinkedHashMap<>()).put(left, -1);
            }
        }
        Map<String, Integer> places = new HashMap<>();
        for (String seed : elements.keySet()) {
            Deque<Map.Entry<String, Integer>> open = new ArrayDeque<>(List.of(Map.entry(seed, 0)));
            while (!open.isEmpty()) {
                Map.Entry<String, Integer> next = open.remove();
                if (places.putIfAbsent(next.getKey(), next.getValue()) == null) {
                    offsets.getOrDefault(next.getKey(), Map.of())
                            .forEach((id, offset) -> open.add(Map.entry(id, next.getValue() + offset)));
                }
            }
        }
        return places;
    }

    private void join(End left, End right) {
        if (turnsBack(left, right) || leadsTo(pieceOf(right), pieceOf(left))) {
            String label = "(" + ++cuts + ")";
            addStub(left, label);
            addStub(right, label);
        } else {
            add(new Joint(pieceOf(left), left, pieceOf(right), right));
        }
    }

    private void addStub(End end, String label) {
        Piece stub = new Piece(null, label, STUB_WIDTH + Svg.widthOf(label));
        stubs.add(stub);
        add(onTheRight(end) ? new Joint(pieceOf(end), end, stub, null) : new Joint(stub, null, pieceOf(end), end));
    }

    private static void add(Joint joint) {
        joint.left().after.add(joint);
        joint.right().before.add(joint);
    }

    private static boolean leadsTo(Piece from, Piece to) {
        Set<Piece> seen = new HashSet<>();
        Deque<Piece> open = new ArrayDeque<>(List.of(from));
        while (!open.isEmpty()) {
            Piece piece = open.pop();
            if (seen.add(piece)) {
                piece.after.forEach(joint -> open.push(joint.right()));
            }
        }
        return seen.contains(to);
    }

    private boolean turnsBack(End one, End other) {
        return onTheRight(one) == onTheRight(other);
    }

    private boolean onTheRight(End end) {
        return isOnTheRight.getOrDefault(end, false);
    }

    private Piece pieceOf(End end) {
        return Objects.requireNonNull(elements.get(end.element()));
    }
}
