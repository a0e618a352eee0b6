package org.signalbench.sut.etcs;

import java.util.Locale;

/** The fixed messages between signaller and driver. Only the code goes over the air. */
public enum CodedText {
    CALL_ME,
    READY_TO_DEPART,
    WAIT_FOR_ORDERS,
    WORKERS_ON_THE_TRACK,
    LEVEL_CROSSING_NOT_PROTECTED,
    POOR_ADHESION,
    TRAIN_DEFECT;

    public String words() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
