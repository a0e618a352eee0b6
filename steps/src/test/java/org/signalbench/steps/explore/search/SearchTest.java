package org.signalbench.steps.explore.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The search on graphs that can be counted by hand. */
class SearchTest {
    private static final Budget AMPLE = new Budget(1_000_000, 1_000, Duration.ofHours(1), Budget.MOST_BYTES);

    /** Two counters, each of which a move raises by one. The second spills into another word of the state. */
    private static final class Counters implements Model {
        final World world = new World();
        final Variable first = world.variable(Integer.MAX_VALUE);
        final Variable padding = world.variable(Integer.MAX_VALUE);
        final Variable second = world.variable(Integer.MAX_VALUE);

        Counters(int size, boolean wraps) {
            padding.set(1);
            for (Variable counter : List.of(first, second)) {
                world.allow(() -> {
                    if (!wraps && counter.get() == size - 1) {
                        return false;
                    }
                    world.say(() -> new Line.Wait(1_000));
                    world.noteAction();
                    counter.set((counter.get() + 1) % size);
                    return true;
                });
            }
            world.markHome();
        }

        @Override
        public World world() {
            return world;
        }

        @Override
        public List<String> bounds() {
            return List.of();
        }

        @Override
        public List<String> rules() {
            return List.of();
        }

        @Override
        public void judge() {
            if (first.get() >= 70 && second.get() >= 50) {
                world.violate(Property.WRONG_BELLS, () -> "far out", List::of);
            }
        }

        @Override
        public List<Line> setUp() {
            return List.of();
        }

        @Override
        public List<Line> wayHome() {
            return List.of();
        }
    }

    @Test
    void aTorusHasEveryStateOnceAndAWayHomeFromEach() {
        Result result = Search.of(new Counters(200, true), AMPLE, Set.of(), extent -> {});

        assertThat(result.extent()).isEqualTo(new Extent(200 * 200, 0, 2 * 200 * 200, 199 + 199 + 1));
        assertThat(result.violations()).containsOnlyKeys(Property.WRONG_BELLS);
        assertThat(result.violations().get(Property.WRONG_BELLS).steps()).isEqualTo("When 120 s pass\n");
    }

    @Test
    void aGridLeadsAwayFromHomeAtOnceAndIsDeadInItsFarCorner() {
        Result result = Search.of(new Counters(5, false), AMPLE, Set.of(), extent -> {});

        assertThat(result.violations().get(Property.NO_RETURN).steps()).startsWith("When 1 s passes");
        assertThat(result.violations().get(Property.DEADLOCK).steps()).startsWith("When 8 s pass");
    }

    @ParameterizedTest
    @CsvSource({"24, 9, STATES", "25, 8, DEPTH", "25, 9, FINISHED"})
    void onlyALimitThatLeavesNothingOutGivesAProof(int states, int depth, Ending ending) {
        Budget budget = new Budget(states, depth, AMPLE.time(), AMPLE.memoryBytes());

        Result result = Search.of(new Counters(5, true), budget, Set.of(), extent -> {});

        assertThat(result.ending()).isEqualTo(ending);
        assertThat(result.answer(Property.WRONG_BELLS) == Result.Answer.PROVED).isEqualTo(ending == Ending.FINISHED);
    }
}
