package org.signalbench.sut.railway;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.hardware.AuthorityDriver;
import org.signalbench.sut.hardware.Fleet;
import org.signalbench.sut.hardware.IntegrityMonitor;
import org.signalbench.sut.hardware.Locator;
import org.signalbench.sut.hardware.Lookout;
import org.signalbench.sut.hardware.RadioLink;
import org.signalbench.sut.hardware.Train;
import org.signalbench.sut.kernel.Simulation;
import org.signalbench.sut.kernel.Speed;
import org.signalbench.sut.rbc.RbcInput;
import org.signalbench.sut.rbc.RbcOutput;
import org.signalbench.sut.track.Stretches;
import org.signalbench.sut.track.Way;

/** Joins a real train, its driver and its radio to the trackside. It has no on-board supervision. */
public final class ReportingTrain implements MissionTrain {
    private static final long REPORT_PERIOD_MS = 5_000;
    private static final long REQUEST_PERIOD_MS = 15_000;

    private final Simulation simulation;
    private final String id;
    private final Stretches blocks;
    private final Lookout lookout;
    private final AuthorityDriver driver;
    private final IntegrityMonitor monitor;
    private final Locator locator;
    private final RadioLink<RbcInput.FromTrain> uplink;
    private final RadioLink<RbcOutput> downlink;
    private @Nullable Localisation localisation;
    private boolean driving;
    private boolean onMission;
    private long nextReportMs;
    private long nextRequestMs;

    /** {@code blocks} are the sections that the RBC works from, to whose ends the driver looks. */
    public ReportingTrain(
            Simulation simulation, Train train, Fleet fleet, Way way, Stretches blocks, Trackside trackside) {
        this.simulation = simulation;
        this.blocks = blocks;
        id = train.id();
        lookout = new Lookout(train, fleet, way);
        driver = new AuthorityDriver(train, way, trackside.sightFrom(train, fleet));
        monitor = new IntegrityMonitor(train, false);
        locator = new Locator(train, way, monitor);
        uplink = new RadioLink<>(simulation, "train " + id + " to RBC", trackside::receive);
        downlink = new RadioLink<>(simulation, "RBC to train " + id, this::receive);
        trackside.connect(id, downlink::send);
        fleet.afterMove(this::cycle);
    }

    public AuthorityDriver driver() {
        return driver;
    }

    @Override
    public void driveAtUpTo(Speed limit) {
        driver.driveAtUpTo(limit);
    }

    @Override
    public IntegrityMonitor monitor() {
        return monitor;
    }

    public Locator locator() {
        return locator;
    }

    /** From now on the reports carry this unit's estimates. Its positions are those of {@link Way#travelM}. */
    public void locateBy(Localisation unit) {
        localisation = unit;
        unit.afterMeasuring(() -> Optional.ofNullable(unit.location()).ifPresent(locator::believe));
        simulation.perform(unit::follow);
    }

    @Override
    public RadioLink<?> toRbc() {
        return uplink;
    }

    @Override
    public RadioLink<?> toTrain() {
        return downlink;
    }

    @Override
    public boolean isOnMission() {
        return onMission;
    }

    public void startMission(boolean integrityMonitored) {
        driving = true;
        onMission = true;
        monitor.setWorking(integrityMonitored);
        locator.enterLength();
        nextRequestMs = simulation.nowMs() + REQUEST_PERIOD_MS;
        simulation.perform(this::report);
    }

    @Override
    public void endMission() {
        onMission = false;
        driver.setAuthority(null);
        uplink.send(new RbcInput.EndOfMission(id));
    }

    @Override
    public void enterLength() {
        locator.enterLength();
    }

    @Override
    public void askToGoOnSight() {
        uplink.send(new RbcInput.OnSightRequest(id));
    }

    private void receive(RbcOutput message) {
        if (onMission && message instanceof RbcOutput.Granted granted) {
            MovementAuthority next = granted.authority();
            double gainM = driver.authority()
                    .map(held -> next.heading().distanceM(held.endM(), next.endM()))
                    .orElse(Double.POSITIVE_INFINITY);
            driver.setAuthority(next);
            // The RBC needs word only of an authority that takes track away, and repeats it until it has that.
            if (gainM <= 0) {
                uplink.send(new RbcInput.AuthorityReceived(id, next.endM()));
            }
        } else if (message instanceof RbcOutput.Withdrawn) {
            driver.setAuthority(null);
        }
    }

    private void cycle() {
        if (localisation != null) {
            localisation.follow();
        }
        if (driving) {
            driver.drive();
        }
        if (onMission && simulation.nowMs() >= nextReportMs) {
            report();
        }
    }

    private void report() {
        long nowMs = simulation.nowMs();
        nextReportMs = nowMs + REPORT_PERIOD_MS;
        locator.measure(nowMs).ifPresent(position -> uplink.send(new RbcInput.Report(position)));
        boolean supervised = driver.authority()
                .filter(held -> held.kind() == MovementAuthority.Kind.FULL_SUPERVISION)
                .isPresent();
        if (!supervised && lookout.seesFreeToEndOf(blocks)) {
            uplink.send(new RbcInput.TrackAheadFree(id));
        }
        if ((!supervised || driver.isHeldUp()) && nowMs >= nextRequestMs) {
            nextRequestMs = nowMs + REQUEST_PERIOD_MS;
            uplink.send(new RbcInput.AuthorityRequest(id));
        }
    }
}
