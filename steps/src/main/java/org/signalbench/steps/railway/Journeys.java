package org.signalbench.steps.railway;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.monitors.Alarms;
import org.signalbench.steps.monitors.AuthorityMonitor;
import org.signalbench.steps.monitors.IntervalMonitor;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.hardware.Fleet;
import org.signalbench.sut.hardware.Train;
import org.signalbench.sut.onboard.DriverOutput;
import org.signalbench.sut.railway.EquippedTrain;
import org.signalbench.sut.railway.Trackside;
import org.signalbench.sut.rbc.RbcOutput;

/** Follows every train that has a mission: for the monitor of the danger point, for checks, and for the diagram. */
final class Journeys {
    private static final long CHARTED_EVERY_MS = 1_000;

    private final Bench bench;
    private final Trackside trackside;
    private final Alarms alarms;
    private final AuthorityMonitor authorities;
    private final Map<String, Journey> byTrain = new LinkedHashMap<>();
    private final TimeDistanceDiagram diagram;

    Journeys(Bench bench, Fleet fleet, Trackside trackside, Alarms alarms, AuthorityMonitor authorities) {
        this.authorities = authorities;
        this.bench = bench;
        this.trackside = trackside;
        this.alarms = alarms;
        diagram = new TimeDistanceDiagram(bench.simulation()::nowMs);
        trackside.rbc().connect(this::take);
        trackside.onReport(diagram::reported);
        fleet.afterMove(this::look);
        fleet.onCoupling(coupling ->
                Optional.ofNullable(byTrain.remove(coupling.part().id())).ifPresent(Journey::withdraw));
        bench.attachChart("Time-distance diagram", diagram::toSvg);
    }

    Journey of(Train train) {
        return byTrain.computeIfAbsent(train.id(), id -> {
            Journey journey = new Journey(train, trackside, alarms, authorities);
            if (bench.isReported()) {
                diagram.add(journey);
            }
            return journey;
        });
    }

    void follow(Train train, EquippedTrain equipped) {
        Journey journey = of(train);
        journey.hearsWhile(() -> equipped.toTrain().isUp());
        equipped.onLevel1Authority(endM -> journey.authorise(new MovementAuthority(
                train.id(), MovementAuthority.Kind.FULL_SUPERVISION, equipped.heading(), journey.frontM(), endM)));
        IntervalMonitor.watchReports(alarms, "train " + train.id(), equipped.onboard(), equipped.supervised());
        equipped.onboard().watch(output -> {
            if (output.message() instanceof DriverOutput.LevelAndMode shown) {
                journey.setSupervised(shown.mode() == Mode.FS || shown.mode() == Mode.OS || shown.mode() == Mode.PT);
                diagram.shown(train.id(), shown);
            }
        });
    }

    private void take(RbcOutput output) {
        Journey journey = byTrain.get(output.train());
        if (journey != null && output instanceof RbcOutput.Granted granted) {
            journey.authorise(granted.authority());
        } else if (journey != null && output instanceof RbcOutput.Withdrawn) {
            journey.withdraw();
        }
    }

    private void look() {
        for (Journey journey : byTrain.values()) {
            journey.look();
        }
        if (bench.simulation().nowMs() % CHARTED_EVERY_MS == 0) {
            diagram.sample();
        }
    }
}
