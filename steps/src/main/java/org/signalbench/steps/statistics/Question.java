package org.signalbench.steps.statistics;

import java.math.BigDecimal;

/** What a statistical step asks. {@code runs} is their greatest number if the test is sequential. */
record Question(Hazard hazard, Claim claim, double confidence, int runs, boolean sequential) {
    /** Whether these runs are all that the question needs. */
    boolean isSettledBy(Tally tally) {
        return tally.runs() == runs || (sequential && finding(tally) != Finding.UNDECIDED);
    }

    Finding finding(Tally tally) {
        return sequential
                ? new SequentialTest(claim, confidence).judge(tally.events(), tally.runs())
                : interval(tally).judge(claim);
    }

    Interval interval(Tally tally) {
        return Interval.of(tally.events(), tally.runs(), confidence);
    }

    String confidenceInWords() {
        return BigDecimal.valueOf(confidence).movePointRight(2).toPlainString() + " % confidence";
    }

    @Override
    public String toString() {
        return "the probability " + hazard + " is " + claim + " with " + confidenceInWords();
    }
}
