package org.signalbench.steps.railway;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.signalbench.steps.monitors.Alarms;
import org.signalbench.steps.monitors.DangerPointMonitor;
import org.signalbench.sut.hardware.Train;
import org.signalbench.sut.railway.Trackside;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Way;

/** One train's authorities as they are granted, under the monitor of the danger point. Positions count along its way. */
final class Journey {
    private final Train train;
    private final Trackside trackside;
    private final DangerPointMonitor monitor;
    private final List<Consumer<OptionalDouble>> listeners = new ArrayList<>();
    private OptionalDouble authorityEndM = OptionalDouble.empty();
    private Heading heading = Heading.UP;
    private boolean supervised = true;

    /** The farthest end so far, since a nearer one may have come too late. NaN if there is none. */
    private double dangerPointM = Double.NaN;

    /** Where the front was when the train had travelled nothing. */
    private double originM;

    Journey(Train train, Trackside trackside, Alarms alarms) {
        this.train = train;
        this.trackside = trackside;
        monitor = new DangerPointMonitor(alarms, "train " + train.id());
    }

    Train train() {
        return train;
    }

    Way way() {
        return trackside.wayOf(train.id());
    }

    /** NaN if the train has left its way. */
    double frontM() {
        return way().positionOf(train.front()).orElse(Double.NaN);
    }

    Heading heading() {
        return way().headingOf(train.front()).orElse(heading);
    }

    OptionalDouble authorityEndM() {
        return authorityEndM;
    }

    void onAuthority(Consumer<OptionalDouble> listener) {
        listeners.add(listener);
    }

    void authorise(Heading towards, double endM) {
        if (towards != heading || !(towards.distanceM(endM, dangerPointM) > 0)) {
            dangerPointM = endM;
        }
        heading = towards;
        way().positionOf(train.front()).ifPresent(frontM -> originM = towards.ahead(frontM, -train.travelledM()));
        show(OptionalDouble.of(endM));
    }

    void withdraw() {
        dangerPointM = Double.NaN;
        show(OptionalDouble.empty());
    }

    /** In a mode that needs no authority, a train may run past the end of its last one. */
    void setSupervised(boolean underAuthority) {
        supervised = underAuthority;
    }

    /** Once a cycle. */
    void look() {
        double frontM = heading.ahead(originM, train.travelledM());
        if (supervised && !Double.isNaN(dangerPointM)) {
            monitor.look(frontM, dangerPointM, heading);
        } else if (heading.distanceM(frontM, dangerPointM) < 0) {
            withdraw();
        }
    }

    private void show(OptionalDouble endM) {
        authorityEndM = endM;
        listeners.forEach(listener -> listener.accept(endM));
    }
}
