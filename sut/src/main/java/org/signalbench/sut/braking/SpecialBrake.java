package org.signalbench.sut.braking;

import java.util.Locale;

/** A brake that the track can ban. */
public enum SpecialBrake {
    REGENERATIVE,
    EDDY_CURRENT,
    MAGNETIC_SHOE,
    ELECTRO_PNEUMATIC;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
