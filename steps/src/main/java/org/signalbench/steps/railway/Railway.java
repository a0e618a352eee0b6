package org.signalbench.steps.railway;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.field.Field;
import org.signalbench.steps.field.PlacedTrain;
import org.signalbench.steps.interlocking.ScenarioBox;
import org.signalbench.steps.language.Parameter;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.monitors.Alarms;
import org.signalbench.steps.monitors.AuthorityMonitor;
import org.signalbench.steps.monitors.StopSignalMonitor;
import org.signalbench.steps.rbc.RbcSettings;
import org.signalbench.steps.routes.LayoutRoutes;
import org.signalbench.steps.track.ScenarioLayout;
import org.signalbench.steps.track.TrainName;
import org.signalbench.steps.vss.VssWatch;
import org.signalbench.sut.hardware.Fleet;
import org.signalbench.sut.hardware.Train;
import org.signalbench.sut.railway.EquippedTrain;
import org.signalbench.sut.railway.MissionTrain;
import org.signalbench.sut.railway.ReportingTrain;
import org.signalbench.sut.railway.SignalBox;
import org.signalbench.sut.railway.Trackside;
import org.signalbench.sut.rbc.RbcConfig;
import org.signalbench.sut.routes.Route;
import org.signalbench.sut.vss.StartingState;

/** One scenario's closed loop of trains, detection, radio, VSS logic and RBC, and the steps that start it. */
public final class Railway {
    /** What the steps about trains on a mission {@code need}. */
    public static final String RAILWAY = "the railway";

    record Running(Trackside trackside, RbcConfig.Basis basis, Journeys journeys, AuthorityMonitor authorities) {}

    private final Bench bench;
    private final ScenarioLayout layout;
    private final Field field;
    private final VssWatch vss;
    private final RbcSettings rbc;
    private final ScenarioBox box;
    private final LocatingSteps locating;
    private final Alarms alarms;
    private final Map<TrainName, MissionTrain> trains = new HashMap<>();
    private @Nullable Running running;

    public Railway(
            Bench bench,
            ScenarioLayout layout,
            Field field,
            VssWatch vss,
            RbcSettings rbc,
            ScenarioBox box,
            LocatingSteps locating,
            Alarms alarms) {
        this.bench = bench;
        this.layout = layout;
        this.field = field;
        this.vss = vss;
        this.rbc = rbc;
        this.box = box;
        this.locating = locating;
        this.alarms = alarms;
    }

    @ParameterType(name = "separation", value = "TTD blocks|VSS|moving block")
    @Parameter("TTD blocks, VSS, or moving block")
    public RbcConfig.Basis separation(String words) {
        return switch (words) {
            case "TTD blocks" -> RbcConfig.Basis.TTD;
            case "VSS" -> RbcConfig.Basis.VSS;
            default -> RbcConfig.Basis.MOVING_BLOCK;
        };
    }

    @Given("the railway runs with authorities from {authority-basis} states")
    @Step(
            meaning =
                    "Starts the VSS logic and the RBC, joins them, and tells both what each TTD shows. The other VSSs of a train's TTD start unknown, so a train that is not in the last of them must ask to go on sight.",
            example = "the railway runs with authorities from VSS states",
            needs = ScenarioLayout.LAYOUT,
            provides = {Radios.RADIO, Field.DETECTION},
            starts = {RAILWAY, RbcSettings.RBC, VssWatch.VSS_LOGIC})
    public void start(RbcConfig.Basis basis) {
        startTrackside(basis, null);
    }

    @Given("the whole railway runs with {separation}")
    @Step(
            meaning = "Starts the interlocking, the VSS logic and the RBC, and joins them to each other and to train"
                    + " detection. The RBC then grants nothing past a signal at stop.",
            example = "the whole railway runs with moving block",
            needs = ScenarioLayout.LAYOUT,
            provides = {Radios.RADIO, Field.DETECTION},
            starts = {RAILWAY, RbcSettings.RBC, VssWatch.VSS_LOGIC, ScenarioBox.INTERLOCKING})
    public void startWhole(RbcConfig.Basis basis) {
        Trackside trackside =
                startTrackside(basis, layout.part(LayoutRoutes.PART).plan().routes());
        SignalBox started = box.start();
        trackside.join(started);
        running()
                .authorities()
                .join(
                        started,
                        new StopSignalMonitor(bench.simulation(), layout.track(), field.fleet(), started, alarms));
    }

    private Trackside startTrackside(RbcConfig.Basis basis, @Nullable List<Route> routes) {
        Trackside.VssLogics logics = new Trackside.VssLogics(vss.start(StartingState.NOTHING_KNOWN), vss::startFor);
        Trackside trackside = new Trackside(bench.simulation(), layout.track(), logics, rbc.start(basis, routes));
        AuthorityMonitor authorities = new AuthorityMonitor(layout.track(), field.fleet(), alarms);
        running = new Running(
                trackside, basis, new Journeys(bench, field.fleet(), trackside, alarms, authorities), authorities);
        field.fleet().onCoupling(this::coupled);
        field.onDetection(trackside::detect);
        layout.track().ttds().stream()
                .filter(ttd -> !field.detection().showsOccupied(ttd))
                .forEach(ttd -> trackside.detect(ttd, false));
        trackside.onDiversion((id, way) -> {
            if (trains.get(new TrainName(id)) instanceof ReportingTrain) {
                throw new Inconclusive("A route leads train " + id + " off the main way, which only a train with an"
                        + " on-board can follow. Place it with a type, and wake it.");
            }
        });
        if (bench.isReported()) {
            field.fleet().afterMove(this::chartTruePositions);
        }
        return trackside;
    }

    Running running() {
        if (running == null) {
            throw new Inconclusive("The railway has not been started.");
        }
        return running;
    }

    Journey journey(PlacedTrain train) {
        return running().journeys().of(field.train(train.name()));
    }

    /** Empty until a step has given the train its equipment. */
    Optional<MissionTrain> find(PlacedTrain train) {
        return Optional.ofNullable(trains.get(train.name()));
    }

    void add(PlacedTrain train, EquippedTrain equipped) {
        trains.put(train.name(), equipped);
    }

    /** A train that has not been woken gets the equipment for reports, which stays off until it starts a mission. */
    MissionTrain train(PlacedTrain train) {
        return trains.computeIfAbsent(train.name(), name -> {
            ReportingTrain reporting = new ReportingTrain(
                    bench.simulation(),
                    journey(train).train(),
                    field.fleet(),
                    layout.way(),
                    running().basis().blocksOf(layout.way()),
                    running().trackside());
            locating.reportsThrough(name, reporting);
            return reporting;
        });
    }

    ReportingTrain reporting(PlacedTrain train) {
        if (train(train) instanceof ReportingTrain reporting) {
            return reporting;
        }
        throw new Inconclusive("This step is for a train without an on-board, and " + train.name() + " has one.");
    }

    private void coupled(Fleet.Coupling coupling) {
        MissionTrain part = trains.remove(new TrainName(coupling.part().id()));
        if (part != null && part.isOnMission()) {
            part.endMission();
        }
        if (part instanceof EquippedTrain equipped) {
            equipped.retire();
        }
        MissionTrain whole = trains.get(new TrainName(coupling.whole().id()));
        if (whole != null && whole.isOnMission() && coupling.headOn()) {
            throw new Inconclusive("Train " + coupling.part().id() + " couples to the leading cab of train "
                    + coupling.whole().id() + ". End that train's mission first.");
        } else if (whole != null && whole.isOnMission()) {
            whole.enterLength();
        } else if (whole instanceof EquippedTrain equipped) {
            equipped.retire();
        }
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
