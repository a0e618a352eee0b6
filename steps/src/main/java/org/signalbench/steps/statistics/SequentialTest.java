package org.signalbench.steps.statistics;

/**
 * Wald's probability ratio test, once on each side of a limit: against half its odds, and against twice them.
 *
 * <p>A side is taken when its ratio reaches 1 / α. On the other side of the limit that ever happens with a probability
 * of at most α, however near the limit and however long the test goes on. So there is no region of indifference in
 * which a wrong pass would be likelier; near the limit the test stays undecided instead.
 */
record SequentialTest(Claim claim, double confidence) {
    private static final double ODDS_FACTOR = 2;

    Finding judge(long events, long runs) {
        boolean upperHolds = !claim.hasUpperLimit() || favours(1 / ODDS_FACTOR, claim.below(), events, runs);
        boolean lowerHolds = !claim.hasLowerLimit() || favours(ODDS_FACTOR, claim.above(), events, runs);
        if (upperHolds && lowerHolds) {
            return Finding.SHOWN;
        }
        boolean tooHigh = claim.hasUpperLimit() && favours(ODDS_FACTOR, claim.below(), events, runs);
        boolean tooLow = claim.hasLowerLimit() && favours(1 / ODDS_FACTOR, claim.above(), events, runs);
        return tooHigh || tooLow ? Finding.REFUTED : Finding.UNDECIDED;
    }

    private boolean favours(double oddsFactor, double limit, long events, long runs) {
        double logRatio = events * StrictMath.log(oddsFactor) - runs * StrictMath.log1p(limit * (oddsFactor - 1));
        return logRatio >= -StrictMath.log(1 - confidence);
    }
}
