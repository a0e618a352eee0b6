package org.signalbench.steps.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SequentialTestTest {
    // Each quiet run multiplies the ratio by 1 / 0.995, which reaches 20 after 597.6 runs. Each event multiplies the
    // other ratio by 2 / 1.01, which does so after 4.4.
    @Test
    void stopsWhereTheRatioReachesTwenty() {
        SequentialTest test = new SequentialTest(new Claim(0, 0.01), 0.95);

        assertThat(test.judge(0, 597)).isEqualTo(Finding.UNDECIDED);
        assertThat(test.judge(0, 598)).isEqualTo(Finding.SHOWN);
        assertThat(test.judge(4, 4)).isEqualTo(Finding.UNDECIDED);
        assertThat(test.judge(5, 5)).isEqualTo(Finding.REFUTED);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.1, 0.1", "0.1, 1, 0.1", "0.1, 0.5, 0.1", "0.1, 0.5, 0.5", "0, 0.9, 0.9"})
    void passesAClaimThatIsJustFalseAtMostOnceInTwenty(double above, double below, double truth) {
        assertThat(chanceOf(Finding.SHOWN, new Claim(above, below), truth)).isBetween(0.01, 0.05);
    }

    @Test
    void nearlyAlwaysDecidesRightlyFarFromTheLimits() {
        Claim claim = new Claim(0.1, 0.5);

        assertThat(chanceOf(Finding.SHOWN, claim, 0.25)).isGreaterThan(0.99);
        assertThat(chanceOf(Finding.REFUTED, claim, 0.02)).isGreaterThan(0.99);
        assertThat(chanceOf(Finding.REFUTED, claim, 0.8)).isGreaterThan(0.99);
    }

    /** Summed exactly over every sequence of up to 600 runs. */
    private static double chanceOf(Finding wanted, Claim claim, double truth) {
        SequentialTest test = new SequentialTest(claim, 0.95);
        double[] goingOn = {1};
        double chance = 0;
        for (int runs = 1; runs <= 600; runs++) {
            double[] next = new double[runs + 1];
            for (int events = 0; events <= runs; events++) {
                double reached = (events < runs ? goingOn[events] * (1 - truth) : 0)
                        + (events > 0 ? goingOn[events - 1] * truth : 0);
                Finding finding = test.judge(events, runs);
                chance += finding == wanted ? reached : 0;
                next[events] = finding == Finding.UNDECIDED ? reached : 0;
            }
            goingOn = next;
        }
        return chance;
    }
}
