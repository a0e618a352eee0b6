package org.signalbench.sut.onboard;

import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.NationalValues;
import org.signalbench.sut.etcs.TrainData;

/** The train, the national values and the state in which the on-board starts. The odometer reads 0 at {@code frontM}. */
public record OnboardConfig(
        TrainData train, NationalValues nationalValues, Level level, Mode mode, double frontM, Equipment equipment) {

    /** {@code movementDetector} watches the vehicle while no desk is open. */
    public record Equipment(boolean movementDetector, int selfTestAttempts) {
        public static final Equipment STANDARD = new Equipment(true, 3);

        public Equipment {
            if (selfTestAttempts < 1) {
                throw new IllegalArgumentException("the self test needs at least one attempt");
            }
        }
    }

    public OnboardConfig(TrainData train, NationalValues nationalValues, Level level, Mode mode, double frontM) {
        this(train, nationalValues, level, mode, frontM, Equipment.STANDARD);
    }
}
