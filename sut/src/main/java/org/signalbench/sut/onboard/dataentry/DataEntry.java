package org.signalbench.sut.onboard.dataentry;

import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.onboard.Choice;
import org.signalbench.sut.onboard.DriverInput;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.ModeTable;
import org.signalbench.sut.onboard.core.Unit;

/** When the driver may begin data entry, why it is due, and the mode that it interrupts. */
public final class DataEntry {
    private final Unit unit;
    private final LocalEntry local;
    private final RadioEntry radio;
    private Events.Occasion occasion;
    private boolean awake = true;
    private Mode interrupted = Mode.SU;

    private DataEntry(Unit unit) {
        this.unit = unit;
        occasion = unit.mode() == Mode.SU ? Events.Occasion.AWAKENING : Events.Occasion.ORDINARY;
        Form form = new Form(unit);
        local = new LocalEntry(unit, form, this);
        radio = new RadioEntry(unit, this, new Agreement(unit, form, new ModeChoice(unit, this)));
    }

    public static void install(Unit unit) {
        DataEntry entry = new DataEntry(unit);
        unit.bus().on(Events.ModeChanged.class, entry::follow);
        unit.bus().on(Events.DataEntryDue.class, due -> {
            entry.occasion = due.occasion();
            entry.awake |= due.occasion() == Events.Occasion.AWAKENING;
        });
        unit.bus().on(DriverInput.Select.class, selection -> {
            if (selection.choice() == Choice.DATA_ENTRY && entry.mayBegin()) {
                entry.begin();
            }
        });
    }

    Events.Occasion occasion() {
        return occasion;
    }

    /** The mode before DE. */
    Mode interrupted() {
        return interrupted;
    }

    /** Whether the train has no mode to run in that data entry could return to. */
    boolean startsMission() {
        return interrupted == Mode.SU || interrupted == Mode.SH || interrupted == Mode.NL;
    }

    private boolean mayBegin() {
        return awake
                && unit.position().isAtStandstill()
                && unit.mode() != Mode.DE
                && ModeTable.permits(unit.mode(), Mode.DE);
    }

    private void begin() {
        if (unit.mode() != Mode.DE) {
            interrupted = unit.mode();
        }
        if (unit.level().hasRadio() || radio.hasTrainDataFromRbc()) {
            radio.begin();
        } else {
            local.begin();
        }
    }

    private void follow(Events.ModeChanged change) {
        if (change.to() == Mode.SU && change.from() != Mode.DE) {
            awake = false;
        }
        if (change.to() == Mode.DE && change.from() == Mode.IS) {
            begin();
        } else if (change.from() == Mode.DE || change.to() == Mode.PO) {
            occasion = Events.Occasion.ORDINARY;
        }
    }
}
