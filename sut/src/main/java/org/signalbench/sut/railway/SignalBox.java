package org.signalbench.sut.railway;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.signalbench.sut.hardware.Fleet;
import org.signalbench.sut.hardware.PointMachines;
import org.signalbench.sut.hardware.WheelDetectors;
import org.signalbench.sut.interlocking.Interlocking;
import org.signalbench.sut.interlocking.InterlockingConfig;
import org.signalbench.sut.interlocking.InterlockingInput;
import org.signalbench.sut.interlocking.InterlockingOutput;
import org.signalbench.sut.kernel.Port;
import org.signalbench.sut.kernel.Simulation;
import org.signalbench.sut.track.Lie;

/** An interlocking wired to its point machines and wheel detectors. The trains follow the points as they really lie. */
public final class SignalBox {
    public static final String PARTY = "interlocking";

    private final Port<InterlockingInput, InterlockingOutput> port;
    private final PointMachines points;
    private final WheelDetectors wheelDetectors;
    private final Set<String> zonesOccupied;

    /** A point that has a true lie and none in the configuration starts with its detection lost. */
    public SignalBox(
            Simulation simulation, Fleet fleet, InterlockingConfig config, Map<String, Lie> trueLies, long throwMs) {
        zonesOccupied = new HashSet<>(config.zonesOccupied());
        port = simulation.start(Interlocking.TYPE, PARTY, config);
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
}
