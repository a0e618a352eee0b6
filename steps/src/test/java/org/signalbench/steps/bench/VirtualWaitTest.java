package org.signalbench.steps.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.signalbench.sut.kernel.Simulation;

class VirtualWaitTest {
    private final Bench bench = new Bench();
    private final Simulation simulation = bench.simulation();

    @Test
    void whatHoldsAlreadyTakesNoTime() {
        assertThat(bench.waitUntil(Duration.ZERO, () -> true)).isTrue();
        assertThat(simulation.nowMs()).isZero();
    }

    @Test
    void theWaitEndsAtTheFirstPollThatHolds() {
        assertThat(bench.waitUntil(Duration.ofHours(1), () -> simulation.nowMs() >= 250))
                .isTrue();
        assertThat(simulation.nowMs()).isEqualTo(300);
    }

    @Test
    void theLastInstantCountsAndTheNextDoesNot() {
        assertThat(bench.waitUntil(Duration.ofMillis(250), () -> simulation.nowMs() >= 250))
                .isTrue();
        assertThat(bench.waitUntil(Duration.ofMillis(250), () -> simulation.nowMs() >= 501))
                .isFalse();
        assertThat(simulation.nowMs()).isEqualTo(500);
    }

    @Test
    void aWaitThatOutlastsTheWallClockCapIsAnErrorAndNoVerdict() {
        VirtualWait wait = new VirtualWait(simulation, Duration.ofMillis(20));

        assertThatThrownBy(() -> wait.until(Duration.ofDays(100_000), () -> false))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("real time");
    }
}
