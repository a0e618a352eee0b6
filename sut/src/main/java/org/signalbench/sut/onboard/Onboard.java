package org.signalbench.sut.onboard;

import java.util.List;
import java.util.function.Consumer;
import org.signalbench.sut.kernel.Outbox;
import org.signalbench.sut.kernel.SubsystemType;
import org.signalbench.sut.kernel.TimedSubsystem;
import org.signalbench.sut.onboard.core.Unit;
import org.signalbench.sut.onboard.dataentry.DataEntry;
import org.signalbench.sut.onboard.emergency.Emergencies;
import org.signalbench.sut.onboard.integrity.TrainIntegrity;
import org.signalbench.sut.onboard.levels.Levels;
import org.signalbench.sut.onboard.protection.BaliseErrors;
import org.signalbench.sut.onboard.protection.BaliseLinking;
import org.signalbench.sut.onboard.protection.OdometerWatch;
import org.signalbench.sut.onboard.protection.Trip;
import org.signalbench.sut.onboard.protection.Vigilance;
import org.signalbench.sut.onboard.running.PositionReports;
import org.signalbench.sut.onboard.running.Running;
import org.signalbench.sut.onboard.startup.StartUp;
import org.signalbench.sut.onboard.supervision.Supervision;

/** The on-board unit. It passes each message to its procedures, which share nothing but the {@link Unit}. */
public final class Onboard extends TimedSubsystem<OnboardInput, OnboardOutput> {
    public static final SubsystemType<OnboardConfig, OnboardInput, OnboardOutput> TYPE =
            new SubsystemType<>("onboard", OnboardConfig.class, OnboardInput.class, OnboardOutput.class, Onboard::new);

    /** Each subscribes to what it needs. Their rules run in this order. */
    private static final List<Consumer<Unit>> PROCEDURES = List.of(
            BaliseLinking::install,
            BaliseErrors::install,
            Emergencies::install,
            DataEntry::install,
            StartUp::install,
            Levels::install,
            Running::install,
            TrainIntegrity::install,
            OdometerWatch::install,
            Vigilance::install,
            Supervision::install,
            Trip::install,
            PositionReports::install);

    private final Unit unit;

    public Onboard(OnboardConfig config) {
        unit = new Unit(config);
        PROCEDURES.forEach(procedure -> procedure.accept(unit));
    }

    @Override
    protected void receive(OnboardInput message, Outbox<OnboardOutput> out) {
        unit.receive(message, out);
    }

    @Override
    protected long nextDeadlineMs() {
        return unit.nextDeadlineMs();
    }

    @Override
    protected void expire(Outbox<OnboardOutput> out) {
        unit.expire(out);
    }
}
