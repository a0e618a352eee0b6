package org.signalbench.steps.track;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.signalbench.reports.input.Node;
import org.signalbench.sut.track.Element;
import org.signalbench.sut.track.Lie;
import org.signalbench.sut.track.Path;

/** Reads the paths of a crossing or double slip, whose ports are a1 and a2 at one end, and b1 and b2 at the other. */
final class PathReader {
    private static final List<String> PORTS = List.of("a1", "a2", "b1", "b2");
    private static final List<Path> CROSSING = List.of(new Path("a1", "b2", null), new Path("a2", "b1", null));
    private static final List<Path> DOUBLE_SLIP = List.of(
            new Path("a1", "b2", Lie.NORMAL),
            new Path("a2", "b1", Lie.NORMAL),
            new Path("a1", "b1", Lie.REVERSE),
            new Path("a2", "b2", Lie.REVERSE));

    private PathReader() {}

    static List<Path> read(Node element, Element.Kind kind) {
        boolean slip = kind == Element.Kind.DOUBLE_SLIP;
        List<Path> paths = new ArrayList<>();
        for (Node node : element.items("paths")) {
            path(node, slip).ifPresent(path -> {
                refuseClash(node, path, paths);
                paths.add(path);
            });
        }
        if (paths.isEmpty()) {
            return slip ? DOUBLE_SLIP : CROSSING;
        }
        return paths;
    }

    private static Optional<Path> path(Node node, boolean slip) {
        if (!node.isList() || node.items().size() != (slip ? 3 : 2)) {
            node.refuse(
                    slip ? "a path of a double slip is two ports and a position" : "a path of a crossing is two ports",
                    "Write it like " + (slip ? "[a1, b2, normal]." : "[a1, b2]."));
            return Optional.empty();
        }
        List<Node> items = node.items();
        List<String> ports =
                Stream.of(items.get(0).text(), items.get(1).text()).sorted().toList();
        if (!PORTS.subList(0, 2).contains(ports.get(0)) || !PORTS.subList(2, 4).contains(ports.get(1))) {
            node.refuse("a path cannot join " + String.join(" and ", ports), "Join a1 or a2 to b1 or b2.");
            return Optional.empty();
        }
        if (!slip) {
            return Optional.of(new Path(ports.get(0), ports.get(1), null));
        }
        String position = items.get(2).text();
        Optional<Lie> lie = Stream.of(Lie.values())
                .filter(each -> each.toString().equalsIgnoreCase(position))
                .findFirst();
        if (lie.isEmpty()) {
            node.refuse("a path's position cannot be \"" + position + "\"", "Write normal or reverse.");
        }
        return lie.map(known -> new Path(ports.get(0), ports.get(1), known));
    }

    private static void refuseClash(Node node, Path path, List<Path> earlier) {
        for (Path other : earlier) {
            if (other.lie() == path.lie()
                    && (other.a().equals(path.a()) || other.b().equals(path.b()))) {
                node.refuse(
                        "this path and the one from " + other.a() + " to " + other.b()
                                + " use one port at the same time",
                        "A port leads to one other port in each position. Correct one of the paths.");
            }
        }
    }
}
