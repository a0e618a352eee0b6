package org.signalbench.sut.onboard;

import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.kernel.Untraced;

/** What the juridical recorder is given. */
public sealed interface JuridicalEntry extends OnboardOutput, Untraced {
    record RecordedInput(OnboardInput telegram) implements JuridicalEntry {}

    record RecordedOutput(OnboardOutput telegram) implements JuridicalEntry {}

    record RecordedMode(Mode mode) implements JuridicalEntry {}

    record RecordedSpeed(double speedKmh, double frontM) implements JuridicalEntry {}
}
