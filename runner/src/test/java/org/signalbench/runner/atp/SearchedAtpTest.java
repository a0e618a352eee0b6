package org.signalbench.runner.atp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.signalbench.runner.Outcome;
import org.signalbench.runner.Project;
import org.signalbench.steps.explore.atp.AtpModel;
import org.signalbench.steps.explore.search.Budget;
import org.signalbench.steps.explore.search.Ending;
import org.signalbench.steps.explore.search.Property;
import org.signalbench.steps.explore.search.Result;
import org.signalbench.steps.explore.search.Search;
import org.signalbench.sut.atp.AtpConfig;
import org.signalbench.sut.atp.AtpInput;
import org.signalbench.sut.atp.AtpOutput;
import org.signalbench.sut.atp.Signal;
import org.signalbench.sut.kernel.Explorable;
import org.signalbench.sut.kernel.Implementations;
import org.signalbench.sut.kernel.Reply;
import org.signalbench.sut.kernel.Subsystem;
import org.signalbench.sut.kernel.SubsystemType;

/** The search against an ATP that it was not written for, with and without planted faults. */
class SearchedAtpTest {
    private static final AtpConfig SHORT = new AtpConfig(10, 2_000, 3_000);

    @Test
    void aRightAtpIsProved() {
        Result result = search();

        assertThat(result.ending()).isEqualTo(Ending.FINISHED);
        assertThat(result.violations()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "WARNING_1_MS_SHORT, BRAKE_WITHOUT_CAUSE",
        "WARNING_1_MS_LONG, BRAKE_MISSING",
        "TOLERANCE_WITH_TWO_BELLS, WRONG_BELLS",
        "STANDBY_AFTER_THE_BELL, WRONG_BELLS",
        "RESET_AT_A_CRAWL, WRONG_RESET"
    })
    void aFaultBreaksItsProperty(RuleFault fault, Property broken) {
        assertThat(search(fault).violations()).containsKey(broken);
    }

    @Test
    void aFaultBecomesAScenarioThatOnlyTheFaultyAtpFails(@TempDir Path folder) throws IOException {
        Project project = new Project(folder)
                .testing(second(RuleFault.TOLERANCE_1_MS_LONG))
                .write("ours.yaml", "tolerance_ms: 5000\n");

        Outcome search = project.signalbench("explore", "atp", "--settings", "ours.yaml");

        String written = "counterexamples/bell-is-missing-or-out-of-place";
        assertThat(search.exit()).isOne();
        assertThat(search.out())
                .contains("When 5 s pass\n  Then the ATP requests \"bell, bell, bell\"", "signalbench run " + written);
        assertThat(project.run(written).scenarios("verdict")).containsExactly("failed");
        assertThat(project.testing(second()).run(written).exit()).isZero();
    }

    private static Result search(Fault... faults) {
        Budget budget = new Budget(100_000, Integer.MAX_VALUE, Duration.ofHours(1), Budget.MOST_BYTES);
        return Search.of(new AtpModel(second(faults), SHORT), budget, Set.of(Property.values()), extent -> {});
    }

    private static Implementations second(Fault... faults) {
        return new Implementations() {
            @Override
            @SuppressWarnings("unchecked")
            public <C, I, O> Subsystem<I, O> start(SubsystemType<C, I, O> type, C config) {
                return (Subsystem<I, O>) new Opened(new SecondAtp((AtpConfig) config, faults));
            }
        };
    }

    private record Remembered(
            Signal signal, double kmh, boolean brakeOn, boolean latched, long warningMs, long toleranceMs) {}

    private record Opened(SecondAtp atp) implements Explorable<AtpInput, AtpOutput, Remembered> {
        @Override
        public Reply<AtpOutput> input(long timeMs, AtpInput message) {
            return atp.input(timeMs, message);
        }

        @Override
        public Reply<AtpOutput> advance(long timeMs) {
            return atp.advance(timeMs);
        }

        @Override
        public Remembered state() {
            Memory now = atp.memory;
            return new Remembered(
                    now.signal,
                    now.kmh,
                    now.brakeOn,
                    now.latched,
                    shift(now.warningEndMs, -now.nowMs),
                    shift(now.toleranceEndMs, -now.nowMs));
        }

        @Override
        public void restore(Remembered state) {
            Memory now = atp.memory;
            now.signal = state.signal();
            now.kmh = state.kmh();
            now.brakeOn = state.brakeOn();
            now.latched = state.latched();
            now.warningEndMs = shift(state.warningMs(), now.nowMs);
            now.toleranceEndMs = shift(state.toleranceMs(), now.nowMs);
        }

        private static long shift(long endMs, long byMs) {
            return endMs == Memory.STOPPED ? endMs : endMs + byMs;
        }
    }
}
