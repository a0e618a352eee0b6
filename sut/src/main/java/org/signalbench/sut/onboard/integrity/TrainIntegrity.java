package org.signalbench.sut.onboard.integrity;

import org.signalbench.sut.etcs.IncidentPacket;
import org.signalbench.sut.etcs.Integrity;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.TrainInput;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Unit;

/** What position reports say of the train's integrity, and the reaction to its loss (nets 5.4 and 5.4.3). */
public final class TrainIntegrity {
    private final Unit unit;
    private boolean lost;
    private boolean lengthUnknown;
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
        unit.bus().on(TrainInput.CouplingChanged.class, input -> integrity.setLengthUnknown(true));
        unit.bus().on(Events.TrainDataValidated.class, event -> integrity.setLengthUnknown(false));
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
        unit.radio().setIntegrity(lost ? Integrity.LOST : lengthUnknown ? Integrity.NO_INFORMATION : known);
    }

    // A confirmation with the old length would free the track under vehicles that have been added.
    private void setLengthUnknown(boolean unknown) {
        lengthUnknown = unknown;
        set(standing);
    }

    /** For a check that says something of this moment alone. */
    void checked(boolean complete, String rule) {
        if (!complete) {
            lose(rule);
        } else if (!lost && !lengthUnknown) {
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
