package org.signalbench.steps.track;

import io.cucumber.java.ParameterType;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.language.Parameter;
import org.signalbench.steps.language.Quantities;
import org.signalbench.steps.language.Words;
import org.signalbench.steps.positioning.LayoutSurvey;

/** The names of layouts, of what is in them, and of trains. */
public final class TrackParameters {
    private final Bench bench;

    public TrackParameters(Bench bench) {
        this.bench = bench;
    }

    @ParameterType(name = "layout", value = Words.QUOTED)
    @Parameter("The name of a file in fixtures/layouts/, in quotes and without its ending")
    public LayoutFixture layout(String name) {
        LayoutFixture layout = bench.fixtures().get(LayoutFixture.KIND, name);
        layout.part(LayoutSurvey.PART).checkEnvironments(bench.fixtures());
        return layout;
    }

    @ParameterType(name = "train", value = TrainName.PATTERN)
    @Parameter("The word train and a name that starts with a capital or a digit, such as train A or train 2")
    public TrainName train(String id) {
        return new TrainName(id);
    }

    @ParameterType(name = "track-place", value = TrackPlace.PATTERN)
    @Parameter("at 1500 m, or 100 m into VSS21, either of which \"facing down\" may follow; or 100 m before signal S1")
    public TrackPlace place(String text) {
        return TrackPlace.parse(text);
    }

    @ParameterType(name = "vss-or-ttd", value = LayoutNames.NAME)
    @Parameter("A VSS or TTD on the layout's main way, such as VSS21 or TTD20")
    public WayStretch stretch(String id) {
        return new WayStretch(id);
    }

    @ParameterType(name = "vss", value = LayoutNames.NAME)
    @Parameter("A virtual subsection of the layout, such as VSS21")
    public LayoutName vss(String id) {
        return LayoutName.vss(id);
    }

    @ParameterType(name = "ttd", value = LayoutNames.NAME)
    @Parameter("A train detection section of the layout, such as TTD20")
    public LayoutName ttd(String id) {
        return LayoutName.ttd(id);
    }

    @ParameterType(name = "zone", value = LayoutNames.NAME)
    @Parameter("A train detection section of the layout, which an interlocking calls a zone")
    public LayoutName zone(String id) {
        return LayoutName.zone(id);
    }

    @ParameterType(name = "section", value = LayoutNames.NAME)
    @Parameter("A section of plain track in the layout")
    public LayoutName section(String id) {
        return LayoutName.section(id);
    }

    @ParameterType(name = "point", value = LayoutNames.NAME)
    @Parameter("A point or double slip of the layout")
    public LayoutName point(String id) {
        return LayoutName.point(id);
    }

    @ParameterType(name = "signal", value = LayoutNames.NAME)
    @Parameter("A signal of the layout")
    public LayoutName signal(String id) {
        return LayoutName.signal(id);
    }

    @ParameterType(name = "position", value = Quantities.DISTANCE)
    @Parameter("A distance along the layout's main way, such as 3000 m")
    public WayPosition position(String text) {
        return new WayPosition(Quantities.parseDistance(text).metres());
    }
}
