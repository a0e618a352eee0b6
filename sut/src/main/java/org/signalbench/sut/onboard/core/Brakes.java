package org.signalbench.sut.onboard.core;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.onboard.TrainInput;
import org.signalbench.sut.onboard.TrainOutput;
import org.signalbench.sut.onboard.TrainOutput.Application;

/** The one place where brake commands are merged and sent to the train (net 5.3.2). */
public final class Brakes {
    private static final long CYCLE_MS = 1_000;

    /** One procedure's demand for a brake, which only that procedure withdraws. */
    public final class Demand {
        private Application application = Application.NONE;
        private boolean converted;

        private Demand() {}

        /** A demand never weakens until it is withdrawn. */
        public void apply(Application wanted, String rule) {
            if (wanted.compareTo(application) > 0) {
                application = wanted;
                changedBy = rule;
                convertIfFailed();
            }
        }

        private void convertIfFailed() {
            if (application == Application.SERVICE && !serviceBrakeWorks) {
                application = Application.EMERGENCY;
                converted = true;
                changedBy = "5.3.2.1 the service brake has failed";
            }
        }

        public void withdraw(String rule) {
            if (isActive()) {
                application = Application.NONE;
                converted = false;
                changedBy = rule;
            }
        }

        public boolean isActive() {
            return application != Application.NONE;
        }

        /** Whether it was for the service brake, and became an emergency brake because that one failed. */
        public boolean wasConverted() {
            return converted;
        }
    }

    private final Unit unit;
    private final List<Demand> demands = new ArrayList<>();
    private final Timer cycle;
    private boolean serviceBrakeWorks = true;
    private @Nullable Application sent;
    private @Nullable String changedBy = "5.3.2.2 start";

    Brakes(Unit unit) {
        this.unit = unit;
        cycle = unit.timer(() -> send(strongest(), "5.3.2.2 cycle"));
        unit.bus().on(TrainInput.ServiceBrakeStatus.class, status -> {
            serviceBrakeWorks = status.working();
            demands.forEach(Demand::convertIfFailed);
        });
        unit.bus().on(Events.PoweredOff.class, event -> serviceBrakeWorks = true);
        unit.bus().on(Events.ModeChanged.class, change -> {
            if (change.from() == Mode.IS || change.to() == Mode.IS) {
                changedBy = "5.4.1 isolation";
            }
        });
    }

    public Demand newDemand() {
        Demand demand = new Demand();
        demands.add(demand);
        return demand;
    }

    /** Runs after all procedures, so that the train gets only their joint result. */
    void merge() {
        if (changedBy != null && strongest() != sent) {
            send(strongest(), changedBy);
        }
        changedBy = null;
    }

    private Application strongest() {
        if (unit.mode() == Mode.IS) {
            return Application.NONE;
        }
        Application strongest = Application.NONE;
        for (Demand demand : demands) {
            strongest = demand.application.compareTo(strongest) > 0 ? demand.application : strongest;
        }
        boolean standsIn =
                strongest == Application.SERVICE && !unit.train().braking().serviceBrakeInterface();
        return standsIn ? Application.EMERGENCY : strongest;
    }

    private void send(Application application, String rule) {
        sent = application;
        unit.send(new TrainOutput.BrakeCommand(application), rule);
        cycle.start(CYCLE_MS);
    }
}
