package org.signalbench.steps.positioning;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.Node;
import org.signalbench.reports.input.Place;
import org.signalbench.steps.fixtures.Fixtures;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.track.LayoutNames;
import org.signalbench.steps.track.LayoutPart;
import org.signalbench.sut.etcs.MappedBalise;
import org.signalbench.sut.hardware.GnssEnvironment;
import org.signalbench.sut.track.Element;
import org.signalbench.sut.track.Track;

/** The balises and the GNSS environments that a layout file gives. */
public final class LayoutSurvey {
    public static final LayoutPart<LayoutSurvey> PART =
            new LayoutPart<>(LayoutSurvey.class, List.of("balises", "gnss"), LayoutSurvey::new);

    private record Surroundings(String environment, Extent extent, Place written) {}

    private final Track track;
    private final double mainWayM;
    private final BaliseList balises;
    private final List<Surroundings> surroundings;

    private LayoutSurvey(Node root, Track track) {
        this.track = track;
        mainWayM = track.mainWay().lengthM();
        LayoutNames names = new LayoutNames();
        balises = new BaliseList(
                root.items("balises").stream().map(node -> balise(node, names)).toList());
        surroundings = root.items("gnss").stream().map(this::surroundings).toList();
    }

    /** Refuses an environment that has no fixture, at its line in the layout. */
    public void checkEnvironments(Fixtures fixtures) {
        for (Surroundings each : surroundings) {
            try {
                fixtures.get(EnvironmentFile.KIND, each.environment());
            } catch (BadValue unknown) {
                throw new BadInput(each.written(), unknown.problem(), unknown.remedy());
            }
        }
    }

    BaliseList balises() {
        return balises;
    }

    /** In the order of the file. */
    void forEachEnvironment(Fixtures fixtures, BiConsumer<Extent, GnssEnvironment> taker) {
        surroundings.forEach(each -> taker.accept(each.extent(), EnvironmentFile.named(each.environment(), fixtures)));
    }

    private BaliseList.Entry balise(Node node, LayoutNames names) {
        node.allow("id", "kind", "element", "position_m");
        String element = element(node);
        return new BaliseList.Entry(
                names.define(node.get("id")),
                node.get("kind").oneOf(List.of(MappedBalise.Kind.values()), String::valueOf),
                Extent.at(element, node.get("position_m").number(0, lengthM(element))));
    }

    private Surroundings surroundings(Node node) {
        node.allow("environment", "element", "from_m", "to_m");
        String element = element(node);
        double lengthM = lengthM(element);
        Optional<Double> fromM = node.find("from_m").map(from -> from.number(0, lengthM));
        Optional<Double> toM = node.find("to_m").map(to -> to.number(0, lengthM));
        Extent extent = element == null && fromM.isEmpty() && toM.isEmpty()
                ? Extent.EVERYWHERE
                : new Extent(element, fromM.orElse(0.0), toM.orElse(lengthM));
        if (extent.toM() <= extent.fromM()) {
            node.refuse("this stretch has no length", "Make to_m greater than from_m.");
        }
        return new Surroundings(node.get("environment").text(), extent, node.place());
    }

    private @Nullable String element(Node node) {
        return node.find("element")
                .flatMap(name -> LayoutNames.known(
                        name,
                        "element",
                        track.layout().elements().stream().map(Element::id).toList()))
                .orElse(null);
    }

    private double lengthM(@Nullable String element) {
        return element == null ? mainWayM : track.element(element).lengthM();
    }
}
