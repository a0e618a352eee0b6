package org.signalbench.sut.onboard.emergency;

import org.signalbench.sut.onboard.TrainOutput;
import org.signalbench.sut.onboard.core.Brakes;
import org.signalbench.sut.onboard.core.ModeTable;
import org.signalbench.sut.onboard.core.Unit;

/** One emergency's demand for the emergency brake. It reports the position once, when the train has come to a stand. */
final class SystemBrake {
    private final Unit unit;
    private final Brakes.Demand demand;
    private final String net;
    private boolean reportDue;

    SystemBrake(Unit unit, String net) {
        this.unit = unit;
        this.net = net;
        demand = unit.brakes().newDemand();
        unit.always(this::reportAtStandstill);
    }

    void apply(String rule) {
        reportDue |= !demand.isActive();
        demand.apply(TrainOutput.Application.EMERGENCY, rule);
    }

    void release(String rule) {
        reportDue = false;
        demand.withdraw(rule);
    }

    boolean isApplied() {
        return demand.isActive();
    }

    private void reportAtStandstill() {
        if (reportDue && unit.position().isAtStandstill() && !ModeTable.isOutOfService(unit.mode())) {
            reportDue = false;
            unit.radio().reportPosition(net + " standstill");
        }
    }
}
