package org.signalbench.steps.railway;

import io.cucumber.java.en.Given;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.field.Field;
import org.signalbench.steps.field.PlacedTrain;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.rbc.RbcSettings;
import org.signalbench.steps.track.ScenarioLayout;
import org.signalbench.steps.track.TrainName;
import org.signalbench.steps.vss.VssWatch;
import org.signalbench.sut.hardware.Train;
import org.signalbench.sut.railway.ReportingTrain;
import org.signalbench.sut.railway.Trackside;
import org.signalbench.sut.rbc.RbcConfig;
import org.signalbench.sut.track.Stretches;
import org.signalbench.sut.track.Way;
import org.signalbench.sut.vss.StartingState;

/** One scenario's closed loop of trains, detection, radio, VSS logic and RBC, and the step that starts it. */
public final class Railway {
    /** What the steps about trains on a mission {@code need}. */
    public static final String RAILWAY = "the railway";

    private record Running(Trackside trackside, Stretches blocks) {}

    private final Bench bench;
    private final ScenarioLayout layout;
    private final Field field;
    private final VssWatch vss;
    private final RbcSettings rbc;
    private final LocatingSteps locating;
    private final Map<TrainName, ReportingTrain> equipped = new HashMap<>();
    private @Nullable Running running;

    public Railway(
            Bench bench, ScenarioLayout layout, Field field, VssWatch vss, RbcSettings rbc, LocatingSteps locating) {
        this.bench = bench;
        this.layout = layout;
        this.field = field;
        this.vss = vss;
        this.rbc = rbc;
        this.locating = locating;
    }

    @Given("the railway runs with authorities from {authority-basis} states")
    @Step(
            meaning = "Starts the VSS logic and the RBC, joins them, and tells both what each TTD shows.",
            example = "the railway runs with authorities from VSS states",
            needs = ScenarioLayout.LAYOUT,
            provides = Radios.RADIO,
            starts = {RAILWAY, RbcSettings.RBC, VssWatch.VSS_LOGIC})
    public void start(RbcConfig.Basis basis) {
        Way way = layout.way();
        Trackside trackside =
                new Trackside(bench.simulation(), vss.start(StartingState.NOTHING_KNOWN), rbc.start(basis));
        running = new Running(trackside, basis.blocksOf(way));
        field.onDetection((ttd, occupied) -> {
            if (way.ttds().indexOf(ttd) >= 0) {
                trackside.detect(ttd, occupied);
            }
        });
        way.ttds().all().stream()
                .filter(ttd -> !field.detection().showsOccupied(ttd.id()))
                .forEach(ttd -> trackside.detect(ttd.id(), false));
        field.fleet().afterMove(this::chartTruePositions);
    }

    /** The train with its ETCS equipment, which stays switched off until it starts a mission. */
    ReportingTrain train(PlacedTrain train) {
        Running loop = running;
        if (loop == null) {
            throw new Inconclusive("The railway has not been started.");
        }
        return equipped.computeIfAbsent(train.name(), name -> {
            ReportingTrain reporting = new ReportingTrain(
                    bench.simulation(),
                    field.train(name),
                    field.fleet(),
                    layout.way(),
                    loop.blocks(),
                    loop.trackside());
            locating.reportsThrough(name, reporting);
            return reporting;
        });
    }

    private void chartTruePositions() {
        if (bench.simulation().nowMs() % 1_000 == 0) {
            for (Train train : field.fleet().trains()) {
                vss.truePosition(
                        train.id(),
                        layout.way().positionOf(train.front()).orElse(Double.NaN),
                        layout.way().positionOf(train.rear()).orElse(Double.NaN));
            }
        }
    }
}
