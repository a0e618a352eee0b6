package org.signalbench.sut.onboard.integrity;

import org.signalbench.sut.etcs.IncidentPacket;
import org.signalbench.sut.etcs.Integrity;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Unit;

/** What position reports say of the train's integrity, and the reaction to its loss (nets 5.4 and 5.4.3). */
public final class TrainIntegrity {
    private final Unit unit;
    private boolean lost;
    private Integrity standing = Integrity.NO_INFORMATION;

    private TrainIntegrity(Unit unit) {
        this.unit = unit;
    }

    public static void install(Unit unit) {
        TrainIntegrity integrity = new TrainIntegrity(unit);
        // Only new train data says what the whole train now is.
        unit.bus().on(Events.ModeChanged.class, change -> {
            if (change.to() == Mode.DE && integrity.lost) {
                integrity.lost = false;
                integrity.set(Integrity.NO_INFORMATION);
            }
        });
        MonitorAndDriver.install(unit, integrity);
        AxleCounts.install(unit, integrity);
        RearUnit.install(unit, integrity);
    }

    boolean isLost() {
        return lost;
    }

    /** Holds until it is set again. */
    void set(Integrity known) {
        standing = known;
        unit.radio().setIntegrity(lost ? Integrity.LOST : known);
    }

    /** For a check that says something of this moment alone. */
    void checked(boolean complete, String rule) {
        if (!complete) {
            lose(rule);
        } else if (!lost) {
            unit.radio().setIntegrity(Integrity.CONFIRMED);
            report(rule);
            set(standing);
        }
    }

    /** The front part is not braked, since the rear part would run into it. */
    void lose(String rule) {
        if (lost) {
            return;
        }
        lost = true;
        set(Integrity.NO_INFORMATION);
        unit.desk().tell(Topic.INTEGRITY_LOST, "", rule);
        if (unit.radio().isInUse()) {
            unit.radio().assure("integrity", new IncidentPacket.IntegrityLost(), rule);
        }
        report(rule);
    }

    void report(String rule) {
        if (unit.radio().isInUse()) {
            unit.radio().reportPosition(rule);
        }
    }
}
