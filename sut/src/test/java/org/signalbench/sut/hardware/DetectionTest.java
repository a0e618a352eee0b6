package org.signalbench.sut.hardware;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.signalbench.sut.kernel.Simulation;
import org.signalbench.sut.kernel.Simulations;

class DetectionTest {
    private final Simulation simulation = Simulations.unobserved(1);
    private final List<String> shown = new ArrayList<>();
    private final Detection detection = new Detection(
            simulation, (ttd, occupied) -> shown.add((occupied ? "occupied@" : "free@") + simulation.nowMs()));

    private void sense(boolean occupied, long forMs) {
        detection.sense("T", occupied);
        simulation.advanceBy(forMs);
    }

    @Test
    void eachChangeShowsAfterItsOwnDelay() {
        detection.setDelays(300, 2_000);
        sense(true, 1_000);
        sense(false, 5_000);

        assertThat(shown).containsExactly("occupied@300", "free@3000");
    }

    @Test
    void aGapBetweenTrainsThatIsShorterThanTheDelayNeverShows() {
        detection.setDelays(0, 2_000);
        sense(true, 1_000);
        sense(false, 1_999);
        sense(true, 5_000);

        assertThat(shown).containsExactly("occupied@0");
    }

    @Test
    void aRepairedDetectorShowsWhatHappenedMeanwhile() {
        detection.fail("T", Detection.Fault.STUCK_FREE);
        sense(true, 1_000);
        detection.repair("T");
        detection.fail("T", Detection.Fault.STUCK_OCCUPIED);
        sense(false, 1_000);
        detection.repair("T");

        assertThat(shown).containsExactly("occupied@1000", "free@2000");
    }

    @Test
    void flickersThatOverlapMakeOne() {
        sense(true, 1_000);
        detection.flicker("T", 500);
        simulation.advanceBy(400);
        detection.flicker("T", 500);
        simulation.advanceBy(5_000);

        assertThat(shown).containsExactly("occupied@0", "free@1000", "occupied@1900");
    }
}
