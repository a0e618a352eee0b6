package org.signalbench.steps.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.signalbench.reports.chart.Bars;
import org.signalbench.reports.chart.Tone;

class BoundedMemoryTest {
    @Test
    void aHistogramWidensItsBinsAndKeepsBreachesApart() {
        Histogram histogram = new Histogram(0.125);

        IntStream.range(-10, 100_000).forEach(histogram::add);

        List<Bars.Bar> bars = histogram.bars(0);
        assertThat(bars)
                .hasSize(14)
                .startsWith(new Bars.Bar(-8192, 0, 10, Tone.RED), new Bars.Bar(0, 8192, 8192, Tone.BLUE));
        assertThat(bars.stream().mapToLong(Bars.Bar::count).sum()).isEqualTo(100_010);
    }

    @Test
    void runsComeInOrderAndOnlyAFewAreStartedAhead() {
        AtomicInteger started = new AtomicInteger();

        try (ParallelRuns<Long> runs = new ParallelRuns<>(1_000_000_000, started::getAndIncrement, seed -> seed, 3)) {
            for (long run = 0; run < 1_000; run++) {
                assertThat(runs.next()).isEqualTo(run);
            }
        }

        assertThat(started.get()).isLessThan(1_200);
    }
}
