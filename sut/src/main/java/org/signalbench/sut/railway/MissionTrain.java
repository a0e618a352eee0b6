package org.signalbench.sut.railway;

import org.signalbench.sut.hardware.IntegrityMonitor;
import org.signalbench.sut.kernel.Speed;

/** A train that the trackside can hear from, with or without on-board supervision. */
public interface MissionTrain extends RadioConnection {
    boolean isOnMission();

    void driveAtUpTo(Speed limit);

    void askToGoOnSight();

    /** The driver puts the train's present length into its data. */
    void enterLength();

    void endMission();

    IntegrityMonitor monitor();
}
