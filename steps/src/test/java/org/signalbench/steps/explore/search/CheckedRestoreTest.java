package org.signalbench.steps.explore.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.sut.atp.Atp;
import org.signalbench.sut.atp.AtpConfig;
import org.signalbench.sut.atp.AtpState;
import org.signalbench.sut.atp.Signal;
import org.signalbench.sut.kernel.Explorable;
import org.signalbench.sut.kernel.Implementations;
import org.signalbench.sut.kernel.Reply;

class CheckedRestoreTest {
    @Test
    void aStateThatDoesNotComeBackEndsTheSearch() {
        var atp = Probe.start(Implementations.BUILT_IN, Atp.TYPE, AtpConfig.STANDARD);
        AtpState moving = new AtpState(Signal.BD, 50, true, false, Map.of());
        atp.restore(moving);
        assertThat(atp.state()).isEqualTo(moving);

        AtpState lost = new AtpState(Signal.BD, 0, false, false, Map.of());
        assertThatThrownBy(() -> new CheckedRestore<>(new Forgetful<>(atp)).restore(lost))
                .isInstanceOf(Inconclusive.class);
    }

    private record Forgetful<I, O>(Explorable<I, O, Object> subsystem) implements Explorable<I, O, Object> {
        @Override
        public void restore(Object state) {}

        @Override
        public Object state() {
            return subsystem.state();
        }

        @Override
        public Reply<O> input(long timeMs, I message) {
            return subsystem.input(timeMs, message);
        }

        @Override
        public Reply<O> advance(long timeMs) {
            return subsystem.advance(timeMs);
        }
    }
}
