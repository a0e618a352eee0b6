package org.signalbench.sut.hardware;

import java.util.Collection;
import java.util.List;
import org.signalbench.sut.kernel.Simulation;

/** A train's odometer and balise reader. Positions rise in its direction of travel. */
public final class Sensors {
    /** {@code odometerM} is the odometer's distance at the moment when the antenna was over the balise. */
    public record Passing(String balise, double odometerM) {}

    private final Train train;
    private final Balises balises;
    private final double startM;
    private final double antennaOffsetM;
    private final double travelledAtStartM;
    private final Odometer odometer = new Odometer();
    private final Component wheelSensor;
    private final Component baliseReader;
    private double lastRunM;
    private double lastSpeedMps;

    /** The odometer reads 0 now, with the front at {@code frontM} and the antenna that far behind it. */
    public Sensors(Simulation simulation, Train train, Balises balises, double frontM, double antennaOffsetM) {
        this.train = train;
        this.balises = balises;
        this.antennaOffsetM = antennaOffsetM;
        startM = frontM;
        travelledAtStartM = train.travelledM();
        lastSpeedMps = train.dynamics().speedMps();
        wheelSensor = new Component(simulation, party(), "odometer");
        baliseReader = new Component(simulation, party(), "balise reader");
    }

    /** The name under which the trace shows this train's hardware. */
    public String party() {
        return "train " + train.id();
    }

    public Odometer odometer() {
        return odometer;
    }

    /** While it has failed, the odometer shows a standing train, and nothing notices. */
    public Component wheelSensor() {
        return wheelSensor;
    }

    /** While it has failed, physical balises go by unread. */
    public Component baliseReader() {
        return baliseReader;
    }

    public Balises balises() {
        return balises;
    }

    public double startM() {
        return startM;
    }

    public double antennaOffsetM() {
        return antennaOffsetM;
    }

    public double trueFrontM() {
        return startM + runM();
    }

    /** Catches up with the train, once in each cycle, and returns the physical balises that were read meanwhile. */
    public List<Passing> follow() {
        odometer.setStuck(!wheelSensor.works());
        double antennaAtStartM = startM - antennaOffsetM;
        Collection<Balises.Placed> passed = baliseReader.works()
                ? balises.between(antennaAtStartM + lastRunM, antennaAtStartM + runM())
                : List.of();
        List<Passing> read = passed.isEmpty()
                ? List.of()
                : passed.stream()
                        .map(balise ->
                                new Passing(balise.id(), odometer.distanceAt(balise.positionM() - antennaAtStartM)))
                        .toList();
        double speedMps = train.dynamics().speedMps();
        odometer.follow(runM(), speedMps, (speedMps - lastSpeedMps) * 1000 / Simulation.CYCLE_MS);
        lastRunM = runM();
        lastSpeedMps = speedMps;
        return read;
    }

    private double runM() {
        return train.travelledM() - travelledAtStartM;
    }
}
