package org.signalbench.sut.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.signalbench.sut.kernel.Simulation;
import org.signalbench.sut.kernel.Simulations;

class RadioLinkTest {
    private final Simulation simulation = Simulations.unobserved(7);
    private final List<Integer> received = new ArrayList<>();
    private final RadioLink<Integer> link = new RadioLink<>(simulation, "test", received::add);

    @Test
    void aMessageArrivesAfterTheDelay() {
        link.setQuality(new RadioQuality(1_500, 0, 0, 0));
        link.send(1);

        simulation.advanceBy(1_499);
        assertThat(received).isEmpty();
        simulation.advanceBy(1);
        assertThat(received).containsExactly(1);
    }

    @Test
    void anOutageLosesWhatIsOnItsWayAndWhatIsSent() {
        link.setQuality(new RadioQuality(1_000, 0, 0, 0));
        link.send(1);
        link.setUp(false);
        link.send(2);
        link.setUp(true);
        link.send(3);
        simulation.advanceBy(1_000);

        assertThat(received).containsExactly(3);
    }

    @Test
    void lossAndRepetitionFollowTheirProbabilitiesAndKeepTheOrder() {
        link.setQuality(new RadioQuality(100, 900, 0.2, 0.1));
        for (int i = 0; i < 10_000; i++) {
            link.send(i);
            simulation.advanceBy(100);
        }
        simulation.advanceBy(1_000);

        // Four standard deviations: √(10000 × 0.2 × 0.8) = 40, and √(8000 × 0.1 × 0.9) = 27.
        int distinct = Set.copyOf(received).size();
        assertThat(distinct).isCloseTo(8_000, within(160));
        assertThat(received.size() - distinct).isCloseTo(800, within(108));
        assertThat(received).isSorted();
    }
}
