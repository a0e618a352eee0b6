package org.signalbench.sut.hardware;

import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.GnssFix;

/** The luck that one receiver has with the signals while it stays in one environment. */
final class Reception {
    private final GnssEnvironment.Signals signals;
    private final Random random;
    private final Spells outages;
    private final Spells biasSpells;
    private long redrawMs;
    private double protectionLevelM;
    private double errorM;
    private boolean biased;
    private double biasM;

    Reception(GnssEnvironment.Signals signals, Random random, long nowMs) {
        this.signals = signals;
        this.random = random;
        outages = Spells.underWay(signals.outages(), random, nowMs);
        biasSpells = Spells.underWay(signals.biasSpells(), random, nowMs);
    }

    /** Null during an outage. */
    @Nullable
    GnssFix fix(double trueM, long nowMs) {
        if (nowMs >= redrawMs) {
            redrawMs = nowMs + signals.holdMs();
            protectionLevelM = Math.max(0, signals.protectionLevel().drawM(random));
            errorM = protectionLevelM * signals.errorShare() * random.nextGaussian();
        }
        if (biasSpells.isOn(nowMs) != biased) {
            biased = !biased;
            biasM = biased ? signals.bias().drawM(random) : 0;
        }
        return outages.isOn(nowMs) ? null : new GnssFix(trueM + errorM + biasM, protectionLevelM);
    }

    boolean isBiased() {
        return biased;
    }
}
