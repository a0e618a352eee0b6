package org.signalbench.sut.onboard.levels;

import org.signalbench.sut.etcs.TransitionPacket;
import org.signalbench.sut.onboard.EquipmentCommand;
import org.signalbench.sut.onboard.core.ModeTable;
import org.signalbench.sut.onboard.core.Unit;

/** Reports from beyond the RBC's border until that is acknowledged, and then releases the radio (nets 4.9.1, 4.9.3). */
final class LastReport {
    private final Unit unit;
    private final Repetition report;

    LastReport(Unit unit) {
        this.unit = unit;
        report = new Repetition(unit);
        unit.packets().on(TransitionPacket.ReportAcknowledgement.class, (packet, origin) -> {
            if (origin.isRadio() && report.isRunning()) {
                report.stop();
                unit.send(new EquipmentCommand.ReleaseRadio(), "4.9 the last report is acknowledged");
            }
        });
        unit.always(() -> {
            if (report.isRunning() && (unit.talksToRbc() || ModeTable.isOutOfService(unit.mode()))) {
                report.stop();
            }
        });
    }

    void begin(String net) {
        report.start(Repetition.STANDARD_CYCLE_MS, () -> unit.radio().reportPosition(net + " last report"));
    }
}
