package org.signalbench.sut.hardware;

import java.util.Random;

/** A condition that comes and goes at random, such as a failure or an outage. */
final class Spells {
    private static final double MS_PER_H = 3_600_000;

    private final Rates rates;
    private final Random random;
    private boolean on;
    private double changesAtMs;

    Spells(Rates rates, Random random, long nowMs, boolean on) {
        this.rates = rates;
        this.random = random;
        this.on = on;
        changesAtMs = nowMs + drawLengthMs();
    }

    /** Spells that have been going on for long, so that one may be under way. */
    static Spells underWay(Rates rates, Random random, long nowMs) {
        return new Spells(rates, random, nowMs, random.nextDouble() < rates.share());
    }

    /** The times that are asked about must not go back. */
    boolean isOn(long nowMs) {
        while (changesAtMs <= nowMs) {
            on = !on;
            changesAtMs += drawLengthMs();
        }
        return on;
    }

    private double drawLengthMs() {
        double perH = on ? rates.endsPerH() : rates.beginsPerH();
        return perH == 0 ? Double.POSITIVE_INFINITY : -StrictMath.log(1 - random.nextDouble()) / perH * MS_PER_H;
    }
}
