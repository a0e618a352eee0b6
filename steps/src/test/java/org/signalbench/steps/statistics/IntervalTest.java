package org.signalbench.steps.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IntervalTest {
    // Output of UPPAAL SMC, from github.com/davidebasile/ASTRail. The counts are inferred from the intervals.
    @ParameterizedTest
    @CsvSource({
        "4, 88, 0.95, 0.0125218, 0.112309",
        "132, 145, 0.95, 0.851567, 0.951396",
        "205, 252, 0.95, 0.759819, 0.859624",
        "0, 597, 0.995, 0, 0.00998576"
    })
    void agreesWithUppaalToEveryDigit(long events, long runs, double confidence, String lowest, String highest) {
        Interval interval = Interval.of(events, runs, confidence);

        assertThat(new BigDecimal(interval.lowest(), new MathContext(6))).isEqualByComparingTo(lowest);
        assertThat(new BigDecimal(interval.highest(), new MathContext(6))).isEqualByComparingTo(highest);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 49, 5_000, 1_000_000_000})
    void hasTheClosedFormsAtTheEnds(long runs) {
        double withNone = -Math.expm1(Math.log(0.025) / runs);
        double withOne = -Math.expm1(Math.log(0.975) / runs);

        assertThat(Interval.of(0, runs, 0.95).highest() / withNone).isCloseTo(1, within(1e-4));
        assertThat(Interval.of(1, runs, 0.95).lowest() / withOne).isCloseTo(1, within(1e-3));
        assertThat(Interval.of(runs, runs, 0.95).lowest()).isCloseTo(1 - withNone, within(1e-12));
    }

    @Test
    void isPrintedRoundedOutwardsAndNeverAsZeroOrOne() {
        assertThat(Interval.of(4, 88, 0.95)).hasToString("between 0.01252 and 0.1124");
        assertThat(Interval.of(0, 1_000_000_000, 0.95)).hasToString("at most 0.000000003689");
        assertThat(Interval.of(1_000_000, 1_000_000, 0.95)).hasToString("at least 0.999996311");
    }

    // 1 − 0.025^(1/n) falls below 0.001 between 3687 and 3688 runs.
    @Test
    void decidesOnlyWhenItIsWhollyOnOneSide() {
        assertThat(Interval.runsToShowBelow(0.001, 0.95)).isEqualTo(3688);
        assertThat(Interval.of(0, 3688, 0.95).judge(new Claim(0, 0.001))).isEqualTo(Finding.SHOWN);
        assertThat(Interval.of(0, 3687, 0.95).judge(new Claim(0, 0.001))).isEqualTo(Finding.UNDECIDED);
        Interval interval = new Interval(0.2, 0.4);
        assertThat(Stream.of(new Claim(0.1, 0.5), new Claim(0.1, 1)).map(interval::judge))
                .containsOnly(Finding.SHOWN);
        assertThat(Stream.of(new Claim(0.2, 0.5), new Claim(0.1, 0.4), new Claim(0.25, 0.35))
                        .map(interval::judge))
                .containsOnly(Finding.UNDECIDED);
        assertThat(Stream.of(new Claim(0, 0.2), new Claim(0.4, 1)).map(interval::judge))
                .containsOnly(Finding.REFUTED);
    }
}
