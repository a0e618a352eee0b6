package org.signalbench.steps.statistics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.hipparchus.distribution.continuous.BetaDistribution;

/** The exact two-sided confidence interval of Clopper and Pearson for a probability. */
record Interval(double lowest, double highest) {
    private static final double ACCURACY = 1e-15;
    private static final int DIGITS = 4;

    // Hipparchus's ready-made interval refuses runs with no event, and can round a count down, so its quantiles serve.
    static Interval of(long events, long runs, double confidence) {
        double tail = (1 - confidence) / 2;
        return new Interval(
                events == 0 ? 0 : quantile(events, runs - events + 1, tail),
                events == runs ? 1 : quantile(events + 1, runs - events, 1 - tail));
    }

    private static double quantile(long alpha, long beta, double share) {
        return new BetaDistribution((double) alpha, (double) beta, ACCURACY).inverseCumulativeProbability(share);
    }

    /** The fewest runs whose interval lies below the limit if none of them has the event. */
    static long runsToShowBelow(double limit, double confidence) {
        return (long) Math.floor(Math.log((1 - confidence) / 2) / Math.log1p(-limit)) + 1;
    }

    Finding judge(Claim claim) {
        if ((!claim.hasLowerLimit() || lowest > claim.above()) && (!claim.hasUpperLimit() || highest < claim.below())) {
            return Finding.SHOWN;
        }
        return lowest >= claim.below() || highest <= claim.above() ? Finding.REFUTED : Finding.UNDECIDED;
    }

    /** Rounded outwards. No number of runs shows a probability of 0 or 1, so neither is printed. */
    @Override
    public String toString() {
        if (lowest == 0) {
            return "at most " + rounded(highest, RoundingMode.CEILING);
        }
        return highest == 1
                ? "at least " + rounded(lowest, RoundingMode.FLOOR)
                : "between " + rounded(lowest, RoundingMode.FLOOR) + " and " + rounded(highest, RoundingMode.CEILING);
    }

    private static String rounded(double probability, RoundingMode outwards) {
        int leadingNines = (int) -Math.log10(1 - probability);
        return BigDecimal.valueOf(probability)
                .round(new MathContext(DIGITS + leadingNines, outwards))
                .stripTrailingZeros()
                .toPlainString();
    }
}
