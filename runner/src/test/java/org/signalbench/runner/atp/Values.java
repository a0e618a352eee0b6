package org.signalbench.runner.atp;

import java.util.Set;
import org.signalbench.sut.atp.AtpConfig;
import org.signalbench.sut.atp.Signal;

/** The figures that a {@link SecondAtp} works with, right or wrong. */
record Values(AtpConfig config, Set<Fault> faults) {
    private static final double TENTH_KMH = 0.1;

    boolean has(Fault fault) {
        return faults.contains(fault);
    }

    double vmKmh(Signal signal) {
        return switch (signal) {
            case SPEED_40 -> 40 + TENTH_KMH * error(RuleFault.SPEED_40_ALLOWS_LESS, RuleFault.SPEED_40_ALLOWS_MORE);
            case SPEED_60 -> 60 + TENTH_KMH * error(RuleFault.SPEED_60_ALLOWS_LESS, RuleFault.SPEED_60_ALLOWS_MORE);
            case SPEED_80 -> 80 + TENTH_KMH * error(RuleFault.SPEED_80_ALLOWS_LESS, RuleFault.SPEED_80_ALLOWS_MORE);
            case SPEED_130 -> 130 + TENTH_KMH * error(RuleFault.SPEED_130_ALLOWS_LESS, RuleFault.SPEED_130_ALLOWS_MORE);
            case SPEED_140 -> 140 + TENTH_KMH * error(RuleFault.SPEED_140_ALLOWS_LESS, RuleFault.SPEED_140_ALLOWS_MORE);
            case BD -> throw new IllegalArgumentException("BD gives no speed");
        };
    }

    double measured(double kmh) {
        if (has(RuleFault.SPEED_ROUNDED_DOWN)) {
            return Math.floor(kmh);
        }
        if (has(RuleFault.SPEED_ROUNDED_UP)) {
            return Math.ceil(kmh);
        }
        return has(RuleFault.SPEED_ROUNDED) ? Math.rint(kmh) : kmh;
    }

    double marginKmh() {
        double kmh = configUnless(RuleFault.MARGIN_SETTING_IGNORED).deltaVKmh();
        return has(RuleFault.MARGIN_SETTING_ROUNDED) ? Math.rint(kmh) : kmh;
    }

    long warningMs() {
        return configUnless(RuleFault.WARNING_SETTING_IGNORED).warningMs()
                + error(RuleFault.WARNING_1_MS_SHORT, RuleFault.WARNING_1_MS_LONG);
    }

    long toleranceMs() {
        return configUnless(RuleFault.TOLERANCE_SETTING_IGNORED).toleranceMs()
                + error(RuleFault.TOLERANCE_1_MS_SHORT, RuleFault.TOLERANCE_1_MS_LONG);
    }

    int warningBells() {
        return 1 + error(RuleFault.WARNING_WITHOUT_BELL, RuleFault.WARNING_WITH_TWO_BELLS);
    }

    int toleranceBells() {
        return 3 + error(RuleFault.TOLERANCE_WITH_TWO_BELLS, RuleFault.TOLERANCE_WITH_FOUR_BELLS);
    }

    private AtpConfig configUnless(Fault ignored) {
        return has(ignored) ? AtpConfig.STANDARD : config;
    }

    private int error(Fault oneLess, Fault oneMore) {
        return Boolean.compare(has(oneMore), has(oneLess));
    }
}
