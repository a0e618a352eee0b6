package org.signalbench.sut.onboard.dataentry;

import java.util.List;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.onboard.Choice;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Unit;

/** How the driver leaves data entry in level 2 or 3 (nets 4.1.5 and 4.1.6). */
final class ModeChoice {

    private static final List<Choice> TRAIN_ONLY = List.of(Choice.TRAIN);
    private static final List<Choice> ALL = List.of(Choice.TRAIN, Choice.SHUNTING, Choice.NON_LEADING);

    private final Unit unit;
    private final DataEntry entry;

    ModeChoice(Unit unit, DataEntry entry) {
        this.unit = unit;
        this.entry = entry;
        unit.bus().on(Events.ModeRefused.class, refusal -> {
            if (unit.mode() == Mode.DE) {
                afterAgreement();
            }
        });
    }

    boolean needsAgreement() {
        return entry.occasion() != Events.Occasion.JOINING_OR_SPLITTING || entry.startsMission();
    }

    void afterJoiningOrSplitting() {
        unit.offers().offer(TRAIN_ONLY, "4.1.5 validated", train -> {
            unit.complete(entry.interrupted(), "4.1.5 the driver goes on");
            unit.bus().publish(new Events.AuthorityWanted("4.1.5 the driver goes on"));
        });
    }

    void afterAgreement() {
        String rule = "4.1.6 the RBC agrees";
        if (entry.startsMission()) {
            unit.offers().offer(ALL, rule, this::request);
        } else {
            unit.offers()
                    .offer(TRAIN_ONLY, rule, train -> unit.complete(entry.interrupted(), "4.1.6 the driver goes on"));
        }
    }

    private void request(Choice choice) {
        String rule = "4.1.6 the driver's choice";
        switch (choice) {
            case SHUNTING -> unit.bus().publish(new Events.ModeWanted(Mode.SH, rule));
            case NON_LEADING -> unit.bus().publish(new Events.ModeWanted(Mode.NL, rule));
            default -> unit.bus().publish(new Events.AuthorityWanted(rule));
        }
    }
}
