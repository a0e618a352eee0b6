package org.signalbench.steps.interlocking;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.signalbench.steps.monitors.Alarms;
import org.signalbench.steps.monitors.Breach;
import org.signalbench.sut.hardware.Detection;
import org.signalbench.sut.interlocking.InterlockingConfig;
import org.signalbench.sut.interlocking.InterlockingOutput;
import org.signalbench.sut.kernel.Simulation;
import org.signalbench.sut.railway.SignalBox;
import org.signalbench.sut.track.Track;

/** Watches the messages of an interlocking and the real track, and reports each breach with what it concerns. */
final class Monitors {
    private static final List<Breach> BREACHES = List.of(
            Breach.POINT_UNDER_A_TRAIN,
            Breach.POINT_IN_A_TRANSIT,
            Breach.CONFLICTING_ROUTES,
            Breach.PROCEED_OVER_POINT,
            Breach.PROCEED_OVER_ZONE);

    private final Simulation simulation;
    private final RouteMonitor routes;
    private final PointMonitor points;
    private final SignalMonitor signals;
    private final Map<String, Long> occupiedSinceMs = new HashMap<>();
    private boolean lookScheduled;

    /** {@code panel} must have seen each message before the monitors do. */
    Monitors(
            Simulation simulation,
            InterlockingConfig config,
            SignalBox box,
            Indications panel,
            Detection detection,
            Alarms alarms) {
        BREACHES.forEach(breach -> alarms.of(breach).arm());
        BiConsumer<Breach, String> alarm = (breach, detail) -> alarms.of(breach).raise(detail);
        this.simulation = simulation;
        Track track = new Track(config.layout());
        routes = new RouteMonitor(track, config.plan().routes(), alarm);
        points = new PointMonitor(track, panel, routes, occupiedSinceMs::containsKey, alarm);
        signals = new SignalMonitor(
                track, panel, box.points(), zone -> detection.showsOccupied(zone) || isLongOccupied(zone), alarm);
        track.points().forEach(point -> box.points().trueLie(point).ifPresent(lie -> points.startsAt(point, lie)));
        box.port().watch(output -> see(output.message()));
        box.points().onMoving(points::bladesMove);
        box.points().onDetection((point, lie) -> lookAtSignals());
    }

    /** What is really in a zone has changed. */
    void occupancy(String zone, boolean occupied) {
        if (occupied) {
            occupiedSinceMs.putIfAbsent(zone, simulation.nowMs());
            simulation.after(SignalMonitor.TIME_TO_NOTICE_MS, this::lookAtSignals);
        } else {
            occupiedSinceMs.remove(zone);
        }
        points.occupancyChanged(zone);
    }

    /** Once the interlocking has had this instant to answer. */
    void lookAtSignals() {
        if (!lookScheduled) {
            lookScheduled = true;
            simulation.perform(() -> simulation.after(0, () -> {
                lookScheduled = false;
                signals.look();
            }));
        }
    }

    private void see(InterlockingOutput message) {
        if (message instanceof InterlockingOutput.RouteStatus status) {
            routes.see(status);
        } else if (message instanceof InterlockingOutput.DrivePoint drive) {
            points.driven(drive.point(), drive.lie());
        } else if (message instanceof InterlockingOutput.SignalStatus) {
            lookAtSignals();
        }
    }

    private boolean isLongOccupied(String zone) {
        Long sinceMs = occupiedSinceMs.get(zone);
        return sinceMs != null && simulation.nowMs() - sinceMs >= SignalMonitor.TIME_TO_NOTICE_MS;
    }
}
