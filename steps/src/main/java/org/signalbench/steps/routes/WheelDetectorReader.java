package org.signalbench.steps.routes;

import java.util.ArrayList;
import java.util.List;
import org.signalbench.reports.input.Node;
import org.signalbench.steps.track.LayoutNames;
import org.signalbench.sut.routes.WheelDetector;
import org.signalbench.sut.track.Direction;
import org.signalbench.sut.track.Element;
import org.signalbench.sut.track.Passage;
import org.signalbench.sut.track.Track;

/** Reads the wheel detectors that a layout places itself. */
final class WheelDetectorReader {
    private WheelDetectorReader() {}

    static List<WheelDetector> read(Node root, Track track) {
        LayoutNames names = new LayoutNames();
        List<String> elements =
                track.layout().elements().stream().map(Element::id).toList();
        List<WheelDetector> detectors = new ArrayList<>();
        for (Node node : root.items("wheel_detectors")) {
            node.allow("id", "element", "direction", "position_m");
            String id = names.define(node.get("id"));
            if (track.signals().contains(id)) {
                node.refuse(
                        "the wheel detector \"" + id + "\" has the name of a signal",
                        "Rename it. Those names are kept for the detectors that are placed automatically.");
            }
            Direction direction = node.get("direction").oneOf(List.of(Direction.values()), Direction::toString);
            LayoutNames.known(node.get("element"), "element", elements)
                    .map(track::element)
                    .ifPresent(element -> {
                        double positionM = node.find("position_m")
                                .map(position -> position.number(0, element.lengthM()))
                                .orElse(element.lengthM() / 2);
                        detectors.add(new WheelDetector(
                                id, element.id(), positionM, direction, zoneAt(element, positionM, direction)));
                    });
        }
        return detectors;
    }

    /** On a border, the zone that the wheel enters. */
    private static String zoneAt(Element element, double positionM, Direction direction) {
        Passage passage = new Passage(element, element.paths().get(0), direction);
        double leftM = passage.alongM(positionM);
        int part = 0;
        while (part < element.parts().size() - 1 && leftM >= passage.part(part).lengthM()) {
            leftM -= passage.part(part++).lengthM();
        }
        return passage.part(part).ttd();
    }
}
