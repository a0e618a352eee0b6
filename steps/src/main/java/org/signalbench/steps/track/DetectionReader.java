package org.signalbench.steps.track;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.signalbench.reports.input.Node;
import org.signalbench.sut.track.Layout;
import org.signalbench.sut.track.Part;

/** Reads how elements are divided into TTDs and VSSs. Both may go on into a neighbouring element. */
final class DetectionReader {
    private record Mention(String ttd, Node node) {}

    private final Map<String, Node> lastMentionOfTtd = new LinkedHashMap<>();
    private final Map<String, Mention> lastMentionOfVss = new LinkedHashMap<>();

    List<Part> ofLine(Node line) {
        return parts(line, "the line", 0);
    }

    List<Part> ofElement(Node element) {
        return parts(element.get("detection"), element.get("id").text(), Lengths.of(element));
    }

    private List<Part> parts(Node list, String element, double lengthM) {
        List<Node> ttds = list.items();
        if (ttds.isEmpty() && list.isList()) {
            list.refuse("a gap: " + element + " lies in no TTD", "List at least one.");
            return List.of();
        }
        List<Double> givenM = ttds.stream().map(DetectionReader::statedLengthM).toList();
        List<Double> lengthsM = ttds.isEmpty() ? givenM : Lengths.fit(list, "the TTDs of " + element, lengthM, givenM);
        LayoutNames ttdNames = new LayoutNames();
        LayoutNames vssNames = new LayoutNames();
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < ttds.size(); i++) {
            Node ttd = ttds.get(i);
            Node name = nameOf(ttd, "id", "length_m", "vss");
            String id = ttdNames.define(name);
            lastMentionOfTtd.put(id, name);
            if (vssOf(ttd).isEmpty()) {
                parts.add(part(id, name, id, lengthsM.get(i)));
            } else if (lengthsM.get(i) > 0) {
                parts.addAll(subdivide(ttd, id, lengthsM.get(i), vssNames));
            }
        }
        return parts;
    }

    private List<Part> subdivide(Node ttd, String ttdId, double lengthM, LayoutNames vssNames) {
        List<Node> vss = vssOf(ttd);
        List<Double> lengthsM = Lengths.fit(
                ttd,
                "the VSSs of " + ttdId,
                lengthM,
                vss.stream().map(Lengths::of).toList());
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < vss.size(); i++) {
            Node name = nameOf(vss.get(i), "id", "length_m");
            parts.add(part(ttdId, name, vssNames.define(name), lengthsM.get(i)));
        }
        return parts;
    }

    private Part part(String ttd, Node name, String vss, double lengthM) {
        Mention earlier = lastMentionOfVss.put(vss, new Mention(ttd, name));
        if (earlier != null && !earlier.ttd().equals(ttd) && !vss.isEmpty()) {
            name.refuse(
                    "an overlap: " + vss + " is in " + ttd + " here, and in " + earlier.ttd() + " at line "
                            + earlier.node().place().line(),
                    "A VSS lies in one TTD. Rename one of them.");
        }
        return new Part(ttd, vss, lengthM);
    }

    private static double statedLengthM(Node ttd) {
        List<Double> vssM = vssOf(ttd).stream().map(Lengths::of).toList();
        double ownM = Lengths.of(ttd);
        return ownM > 0 || vssM.contains(0.0)
                ? ownM
                : vssM.stream().mapToDouble(Double::doubleValue).sum();
    }

    private static List<Node> vssOf(Node ttd) {
        return ttd.hasFields() ? ttd.items("vss") : List.of();
    }

    private static Node nameOf(Node entry, String... fields) {
        return entry.hasFields() ? entry.allow(fields).get("id") : entry;
    }

    /** A name that comes back somewhere else in the layout is most likely a slip of the pen. */
    void refuseScattered(Layout layout) {
        Set<String> ttds = Scattered.among(layout, Part::ttd);
        ttds.forEach(ttd -> refuseScattered(ttd, Objects.requireNonNull(lastMentionOfTtd.get(ttd))));
        for (String vss : Scattered.among(layout, Part::vss)) {
            Mention mention = Objects.requireNonNull(lastMentionOfVss.get(vss));
            if (!ttds.contains(vss)) {
                refuseScattered(vss, mention.node());
            }
        }
    }

    private static void refuseScattered(String name, Node mention) {
        mention.refuse(
                "a gap: " + name + " is made of pieces that do not touch",
                "Rename this one, or check the connections and that each list runs from end a to end b.");
    }
}
