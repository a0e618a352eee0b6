package org.signalbench.sut.onboard.dataentry;

import java.util.List;
import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.onboard.Choice;
import org.signalbench.sut.onboard.core.Unit;

/** Data entry without an RBC (net 2.2 in level 0, and net 3.1 in level 1). */
final class LocalEntry {
    private final Unit unit;
    private final Form form;
    private final DataEntry entry;

    LocalEntry(Unit unit, Form form, DataEntry entry) {
        this.unit = unit;
        this.form = form;
        this.entry = entry;
    }

    void begin() {
        boolean unfitted = unit.level() == Level.LEVEL_0;
        String net = unfitted ? "2.2" : "3.1";
        unit.enter(Mode.DE, net + " data entry");
        form.show(unit.train(), net + " the stored data", () -> {
            unit.complete(entry.interrupted(), net + " validated");
            if (entry.startsMission()) {
                unit.offers()
                        .offer(
                                List.of(Choice.TRAIN),
                                net + " validated",
                                train -> unit.complete(unfitted ? Mode.UN : Mode.SR, net + " the driver starts"));
            }
        });
    }
}
