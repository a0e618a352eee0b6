package org.signalbench.steps.track;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.signalbench.reports.input.Nearest;
import org.signalbench.reports.input.Node;
import org.signalbench.reports.input.Place;
import org.signalbench.reports.input.Problems;
import org.signalbench.sut.track.Connection;
import org.signalbench.sut.track.Direction;
import org.signalbench.sut.track.Element;
import org.signalbench.sut.track.End;
import org.signalbench.sut.track.Layout;
import org.signalbench.sut.track.Signal;

/** Reads the track of a layout file: its elements, connections and signals. */
final class LayoutReader {
    static final List<String> FIELDS =
            List.of("name", "line", "sections", "points", "double_slips", "crossings", "connections", "signals");

    private final LayoutNames elementNames = new LayoutNames();
    private final LayoutNames signalNames = new LayoutNames();
    private final DetectionReader detection = new DetectionReader();
    private final Map<String, Element> elements = new LinkedHashMap<>();
    private final Map<String, Element> sections = new LinkedHashMap<>();
    private final Map<End, Place> joined = new HashMap<>();

    private LayoutReader() {}

    /** Stops after a stage that has problems, because the next would only find their echoes. */
    static Layout read(Node root, Problems problems) {
        return new LayoutReader().layout(root, problems);
    }

    private Layout layout(Node root, Problems problems) {
        readSections(root);
        for (Node node : root.items("points")) {
            node.allow("id", "length_m", "detection");
            add(Element.point(id(node), detection.ofElement(node)));
        }
        root.items("double_slips").forEach(node -> addDiamond(node, Element.Kind.DOUBLE_SLIP));
        root.items("crossings").forEach(node -> addDiamond(node, Element.Kind.CROSSING));
        problems.throwIfAny();
        List<Connection> connections = root.items("connections").stream()
                .flatMap(node -> connection(node).stream())
                .toList();
        List<Signal> signals = root.items("signals").stream().map(this::signal).toList();
        problems.throwIfAny();
        Layout layout = new Layout(name(root), List.copyOf(elements.values()), connections, signals);
        detection.refuseScattered(layout);
        problems.throwIfAny();
        return layout;
    }

    private static String name(Node root) {
        return root.find("name")
                .map(Node::text)
                .orElseGet(() -> root.place().file().replaceAll(".*[/\\\\]|\\.[^.]*$", ""));
    }

    private void readSections(Node root) {
        Optional<Node> line = root.find("line");
        line.ifPresent(node -> add(Element.section(Layout.LINE, detection.ofLine(node))));
        for (Node node : root.items("sections")) {
            node.allow("id", "length_m", "detection");
            add(Element.section(id(node), detection.ofElement(node)));
        }
        if (line.isPresent()
                && Stream.of("sections", "points", "double_slips", "crossings")
                        .anyMatch(field -> !root.items(field).isEmpty())) {
            line.get()
                    .refuse(
                            "\"line\" is a whole layout, and this one has other track too",
                            "Make the line an entry of \"sections\", with its TTDs under \"detection\".");
        } else if (sections.isEmpty() && root.hasFields()) {
            root.refuse("the layout has no section", "Give it a \"line\", or a list of \"sections\".");
        }
    }

    private String id(Node element) {
        return elementNames.define(element.get("id"));
    }

    private void addDiamond(Node node, Element.Kind kind) {
        node.allow("id", "length_m", "detection", "paths");
        add(new Element(id(node), kind, PathReader.read(node, kind), detection.ofElement(node)));
    }

    private void add(Element element) {
        elements.putIfAbsent(element.id(), element);
        if (element.kind() == Element.Kind.SECTION) {
            sections.putIfAbsent(element.id(), element);
        }
    }

    private Optional<Connection> connection(Node node) {
        if (!node.isList() || node.items().size() != 2) {
            node.refuse("a connection joins exactly two ports", "Write it like [west.b, point1.toe].");
            return Optional.empty();
        }
        Optional<End> one = end(node.items().get(0));
        Optional<End> other = end(node.items().get(1));
        return one.flatMap(first -> other.map(second -> new Connection(first, second)));
    }

    private Optional<End> end(Node node) {
        String text = node.text();
        int dot = text.lastIndexOf('.');
        if (dot < 0) {
            node.refuse("\"" + text + "\" is not a port", "Write the element, a dot and the port, such as west.b.");
            return Optional.empty();
        }
        End end = new End(text.substring(0, dot), text.substring(dot + 1));
        Element element = elements.get(end.element());
        if (element == null) {
            node.refuse(
                    "the layout has no element \"" + end.element() + "\"",
                    Nearest.hint(end.element(), elements.keySet()));
            return Optional.empty();
        }
        List<String> ports = element.passages().stream()
                .map(passage -> passage.entry().port())
                .distinct()
                .toList();
        if (!ports.contains(end.port())) {
            node.refuse(end.element() + " has no port \"" + end.port() + "\"", Nearest.hint(end.port(), ports));
            return Optional.empty();
        }
        Place first = joined.putIfAbsent(end, node.place());
        if (first != null) {
            node.refuse(
                    "the port " + end + " is joined twice, first at line " + first.line(),
                    "A port takes one connection. Where the track forks, put a point.");
        }
        return Optional.of(end);
    }

    private Signal signal(Node node) {
        node.allow("id", "section", "direction", "position_m");
        String id = signalNames.define(node.get("id"));
        Optional<Element> section = LayoutNames.known(node.get("section"), "section", sections.keySet())
                .map(sections::get);
        Direction direction = node.get("direction").oneOf(List.of(Direction.values()), Direction::toString);
        double lengthM = section.map(Element::lengthM).orElse(Lengths.LONGEST_M);
        double exitM = direction == Direction.A_TO_B ? lengthM : 0;
        double positionM = node.find("position_m")
                .map(position -> position.number(0, lengthM))
                .orElse(exitM);
        return new Signal(id, section.map(Element::id).orElse(""), direction, positionM);
    }
}
