package org.signalbench.sut.railway;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.GnssFix;
import org.signalbench.sut.etcs.MappedBalise;
import org.signalbench.sut.etcs.PositionEstimate;
import org.signalbench.sut.hardware.GnssCoverage;
import org.signalbench.sut.hardware.GnssEnvironment;
import org.signalbench.sut.hardware.GnssReceiver;
import org.signalbench.sut.hardware.Sensors;
import org.signalbench.sut.kernel.Port;
import org.signalbench.sut.kernel.Simulation;
import org.signalbench.sut.positioning.Accuracies;
import org.signalbench.sut.positioning.Positioning;
import org.signalbench.sut.positioning.PositioningConfig;
import org.signalbench.sut.positioning.PositioningInput;
import org.signalbench.sut.positioning.PositioningOutput;

/** Wires one train's sensors and GNSS receiver to its localisation unit. Positions rise in its direction of travel. */
public final class Localisation {
    /** The balises that the train's database lists, and the GNSS environments as they really are. */
    public record Site(List<MappedBalise> balises, GnssCoverage coverage) {}

    private final Sensors sensors;
    private final GnssReceiver receiver;
    private final Port<PositioningInput, PositioningOutput> port;
    private final List<Sensors.Passing> passed = new ArrayList<>();
    private final List<Runnable> afterMeasuring = new ArrayList<>();
    private Site site;
    private boolean hasFix;
    private boolean answeringMeasurement;
    private @Nullable PositionEstimate location;

    /** Starts the unit. The sensors must not have moved yet. {@code party} is its name in the trace. */
    public Localisation(Simulation simulation, String party, Sensors sensors, Site site, Accuracies accuracies) {
        this.sensors = sensors;
        this.site = site;
        receiver = new GnssReceiver(simulation, sensors.party());
        port = simulation.start(
                Positioning.TYPE,
                party,
                new PositioningConfig(accuracies, sensors.startM(), sensors.antennaOffsetM(), site.balises()));
        port.watch(output -> take(output.message()));
    }

    public Port<PositioningInput, PositioningOutput> port() {
        return port;
    }

    public Sensors sensors() {
        return sensors;
    }

    public GnssReceiver receiver() {
        return receiver;
    }

    public Site site() {
        return site;
    }

    /** Where the antenna really is. */
    public GnssEnvironment environment() {
        return site.coverage().at(trueAntennaM());
    }

    public boolean hasFix() {
        return hasFix;
    }

    /** The unit's latest estimate. Null until it has given one. */
    public @Nullable PositionEstimate location() {
        return location;
    }

    /** Runs the work whenever the unit has had its turn to answer a measurement. */
    public void afterMeasuring(Runnable work) {
        afterMeasuring.add(work);
    }

    /** For a train whose route has changed. The caller lays the physical balises in {@link Sensors#balises()}. */
    public void reroute(Site next) {
        site = next;
        port.send(new PositioningInput.NewRoute(next.balises()));
    }

    /** Takes the place of {@link Sensors#follow()}, and returns the virtual balises that were detected as well. */
    public List<Sensors.Passing> follow() {
        passed.clear();
        List<Sensors.Passing> read = sensors.follow();
        for (int i = 0; i < read.size(); i++) {
            Sensors.Passing physical = read.get(i);
            passed.add(physical);
            port.send(new PositioningInput.BaliseRead(physical.balise(), physical.odometerM()));
        }
        GnssFix fix = receiver.fix(trueAntennaM(), environment());
        hasFix = fix != null;
        answeringMeasurement = true;
        port.send(new PositioningInput.Measurement(sensors.odometer().distanceM(), fix));
        answeringMeasurement = false;
        for (int i = 0; i < afterMeasuring.size(); i++) {
            afterMeasuring.get(i).run();
        }
        return passed.isEmpty() ? List.of() : List.copyOf(passed);
    }

    private double trueAntennaM() {
        return sensors.trueFrontM() - sensors.antennaOffsetM();
    }

    // A balise that is detected in answer to a measurement is a virtual one.
    private void take(PositioningOutput output) {
        if (output instanceof PositioningOutput.Estimate estimate) {
            location = estimate.location();
        } else if (answeringMeasurement && output instanceof PositioningOutput.BaliseAccepted virtual) {
            passed.add(new Sensors.Passing(virtual.balise(), virtual.odometerM()));
        } else if (answeringMeasurement && output instanceof PositioningOutput.BaliseRefused virtual) {
            passed.add(new Sensors.Passing(virtual.balise(), virtual.odometerM()));
        }
    }
}
