package org.signalbench.sut.onboard;

import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.NationalValues;
import org.signalbench.sut.etcs.TrainData;

/** The train, the national values and the state in which the on-board starts. The odometer reads 0 at {@code frontM}. */
public record OnboardConfig(TrainData train, NationalValues nationalValues, Level level, Mode mode, double frontM) {}
