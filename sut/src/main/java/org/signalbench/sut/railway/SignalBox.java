package org.signalbench.sut.railway;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.hardware.Fleet;
import org.signalbench.sut.hardware.PointMachines;
import org.signalbench.sut.hardware.WheelDetectors;
import org.signalbench.sut.interlocking.Aspect;
import org.signalbench.sut.interlocking.Interlocking;
import org.signalbench.sut.interlocking.InterlockingConfig;
import org.signalbench.sut.interlocking.InterlockingInput;
import org.signalbench.sut.interlocking.InterlockingOutput;
import org.signalbench.sut.interlocking.SignalUse;
import org.signalbench.sut.kernel.Port;
import org.signalbench.sut.kernel.Simulation;
import org.signalbench.sut.routes.Route;
import org.signalbench.sut.track.Lie;

/** An interlocking wired to its point machines and wheel detectors. The trains follow the points as they really lie. */
public final class SignalBox {
    public static final String PARTY = "interlocking";

    private final Port<InterlockingInput, InterlockingOutput> port;
    private final PointMachines points;
    private final WheelDetectors wheelDetectors;
    private final Set<String> zonesOccupied;
    private final Map<String, Route> routes = new HashMap<>();
    private final Map<String, Route> lockedFrom = new HashMap<>();
    private final Set<String> passable = new HashSet<>();

    /** A point that has a true lie and none in the configuration starts with its detection lost. */
    public SignalBox(
            Simulation simulation, Fleet fleet, InterlockingConfig config, Map<String, Lie> trueLies, long throwMs) {
        zonesOccupied = new HashSet<>(config.zonesOccupied());
        port = simulation.start(Interlocking.TYPE, PARTY, config);
        config.plan().routes().forEach(route -> routes.put(route.id(), route));
        port.watch(output -> see(output.message()));
        points = new PointMachines(simulation, trueLies, throwMs);
        trueLies.keySet().stream()
                .filter(point -> !config.pointsDetected().containsKey(point))
                .forEach(points::loseDetection);
        points.onDetection((point, lie) -> port.send(new InterlockingInput.PointDetection(point, lie.orElse(null))));
        port.connect(output -> {
            if (output instanceof InterlockingOutput.DrivePoint drive) {
                points.drive(drive.point(), drive.lie());
            }
        });
        fleet.followPoints(points::trueLie);
        wheelDetectors = new WheelDetectors(
                simulation,
                fleet,
                config.plan().wheelDetectors(),
                detector -> port.send(new InterlockingInput.WheelHit(detector)));
    }

    /** To be wired to the train detection, which other subsystems share. Only a change is passed on. */
    public void zoneShows(String zone, boolean occupied) {
        if (occupied ? zonesOccupied.add(zone) : zonesOccupied.remove(zone)) {
            port.send(new InterlockingInput.ZoneDetection(zone, occupied));
        }
    }

    public Port<InterlockingInput, InterlockingOutput> port() {
        return port;
    }

    public PointMachines points() {
        return points;
    }

    public WheelDetectors wheelDetectors() {
        return wheelDetectors;
    }

    /** What a driver sees. A signal that a route straddles does not apply. */
    public boolean isAtStop(String signal) {
        return !passable.contains(signal);
    }

    /** The locked route that begins at the signal. */
    @Nullable
    Route routeFrom(String signal) {
        return lockedFrom.get(signal);
    }

    private void see(InterlockingOutput output) {
        if (output instanceof InterlockingOutput.SignalStatus status) {
            if (status.aspect() != Aspect.STOP || status.use() == SignalUse.STRADDLED) {
                passable.add(status.signal());
            } else {
                passable.remove(status.signal());
            }
        } else if (output instanceof InterlockingOutput.RouteStatus status && routes.containsKey(status.route())) {
            Route route = routes.get(status.route());
            if (status.state().isLocked()) {
                lockedFrom.put(route.entry(), route);
            } else {
                lockedFrom.remove(route.entry(), route);
            }
        }
    }
}
