package org.signalbench.sut.hardware;

import org.signalbench.sut.etcs.Integrity;

/** The device that watches whether a train is still as long as when the device was set up. */
public final class IntegrityMonitor {
    private final Train train;
    private double watchedLengthM;
    private boolean working;

    /** A train with no integrity monitoring has one that does not work. */
    public IntegrityMonitor(Train train, boolean working) {
        this.train = train;
        this.working = working;
        watchedLengthM = train.lengthM();
    }

    /** Takes the train as it is now for the whole train. */
    public void setUpAgain() {
        watchedLengthM = train.lengthM();
    }

    public void setWorking(boolean working) {
        this.working = working;
    }

    public Integrity reading() {
        if (!working) {
            return Integrity.NO_INFORMATION;
        }
        return train.lengthM() != watchedLengthM ? Integrity.LOST : Integrity.CONFIRMED;
    }
}
