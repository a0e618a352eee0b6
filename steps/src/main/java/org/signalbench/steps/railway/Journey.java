package org.signalbench.steps.railway;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.signalbench.steps.monitors.Alarms;
import org.signalbench.steps.monitors.AuthorityMonitor;
import org.signalbench.steps.monitors.DangerPointMonitor;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.hardware.Train;
import org.signalbench.sut.railway.Trackside;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Way;

/** One train's authorities as they are granted, under the monitor of the danger point. Positions count along its way. */
final class Journey {
    /** How far a standing train can get under power before the on-board sees it move and the brake holds. */
    private static final double CREEP_M = 1;

    private final Train train;
    private final Trackside trackside;
    private final DangerPointMonitor monitor;
    private final AuthorityMonitor authorities;
    private final List<Consumer<OptionalDouble>> listeners = new ArrayList<>();
    private OptionalDouble authorityEndM = OptionalDouble.empty();
    private Heading heading = Heading.UP;
    private boolean supervised = true;

    /** The end of authority, or an earlier one if that came too late to stop at. NaN if there is none. */
    private double dangerPointM = Double.NaN;

    /** Where the front was when the train had travelled nothing. */
    private double originM;

    private int reversals;
    private BooleanSupplier inRadioContact = () -> true;

    /** The end of a shorter authority that was granted while the radio was down. It counts once that is back. */
    private double unheardEndM = Double.NaN;

    private double fullSupervisionToM = Double.NaN;

    Journey(Train train, Trackside trackside, Alarms alarms, AuthorityMonitor authorities) {
        this.authorities = authorities;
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

    void authorise(MovementAuthority authority) {
        forgetIfReversed();
        Heading towards = authority.heading();
        double endM = authority.endM();
        boolean full = authority.kind() == MovementAuthority.Kind.FULL_SUPERVISION;
        authorities.look(train, way(), authority, full ? fullSupervisionToM : authorityEndM.orElse(Double.NaN));
        fullSupervisionToM = full ? endM : Double.NaN;
        heading = towards;
        takeBearings();
        unheardEndM = !inRadioContact.getAsBoolean() && towards.distanceM(endM, dangerPointM) > 0 ? endM : Double.NaN;
        if (Double.isNaN(unheardEndM)) {
            moveDangerPoint(endM);
        }
        show(OptionalDouble.of(endM));
    }

    void hearsWhile(BooleanSupplier radioIsUp) {
        inRadioContact = radioIsUp;
    }

    private void moveDangerPoint(double endM) {
        boolean inTime = heading.distanceM(reckonedFrontM(), endM) >= DangerPointMonitor.unavoidableM(train);
        if (inTime || !(heading.distanceM(endM, dangerPointM) > 0)) {
            // A first authority can end behind the true front, within its confidence interval. The train must stop.
            dangerPointM = Double.isNaN(dangerPointM) && !inTime
                    ? heading.ahead(reckonedFrontM(), DangerPointMonitor.unavoidableM(train) + CREEP_M)
                    : endM;
        }
    }

    /** The danger point stays, since a train that has given its authority up may go no farther than before. */
    void withdraw() {
        fullSupervisionToM = Double.NaN;
        show(OptionalDouble.empty());
    }

    /** In a mode that needs no authority, a train may run past the end of its last one. */
    void setSupervised(boolean underAuthority) {
        forgetIfReversed();
        supervised = underAuthority;
        if (supervised && Double.isNaN(dangerPointM)) {
            // An on-board that claims an authority which nobody has granted.
            heading = heading();
            takeBearings();
            dangerPointM = reckonedFrontM();
        }
    }

    /** Once a cycle. */
    void look() {
        forgetIfReversed();
        if (!Double.isNaN(unheardEndM) && inRadioContact.getAsBoolean()) {
            moveDangerPoint(unheardEndM);
            unheardEndM = Double.NaN;
        }
        double frontM = reckonedFrontM();
        if (supervised && !Double.isNaN(dangerPointM)) {
            monitor.look(frontM, dangerPointM, heading);
        } else if (heading.distanceM(frontM, dangerPointM) < 0) {
            dangerPointM = Double.NaN;
            withdraw();
        }
    }

    private double reckonedFrontM() {
        return heading.ahead(originM, train.travelledM());
    }

    private void takeBearings() {
        way().positionOf(train.front()).ifPresent(frontM -> originM = heading.ahead(frontM, -train.travelledM()));
    }

    private void forgetIfReversed() {
        if (reversals != train.reversals()) {
            reversals = train.reversals();
            unheardEndM = Double.NaN;
            dangerPointM = Double.NaN;
            fullSupervisionToM = Double.NaN;
        }
    }

    private void show(OptionalDouble endM) {
        authorityEndM = endM;
        listeners.forEach(listener -> listener.accept(endM));
    }
}
