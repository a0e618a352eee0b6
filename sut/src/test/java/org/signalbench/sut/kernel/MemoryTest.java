package org.signalbench.sut.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MemoryTest {
    @Property(seed = "1", tries = 50)
    void cellsOfAnyWidthKeepTheirOwnValues(@ForAll long seed) {
        Random random = new Random(seed);
        Memory memory = new Memory();
        List<Memory.Cell> cells = new ArrayList<>();
        List<Integer> values = new ArrayList<>();
        for (int i = 0; i < 100; i++) {
            int highest = random.nextInt(1 << random.nextInt(20));
            Memory.Cell cell = memory.cell(highest);
            cell.set(highest);
            cells.add(cell);
            values.add(random.nextInt(highest + 1));
        }

        IntStream.range(0, cells.size()).forEach(i -> cells.get(i).set(values.get(i)));

        assertThat(cells.stream().map(Memory.Cell::get)).containsExactlyElementsOf(values);
    }

    @Test
    void aStateHoldsTheTimeThatIsLeftAndNoClockReading() {
        Memory memory = new Memory();
        Memory.Flag ended = memory.flag();
        Memory.Timer timer = memory.timer(1_000, () -> ended.set(true));
        timer.start(0);
        timer.start(300);
        PackedState after400 = memory.state(400);
        assertThat(memory.state(500)).isNotEqualTo(after400);
        memory.endEarliestTimer();
        assertThat(ended.get()).isTrue();

        memory.restore(after400, 5_000);

        assertThat(ended.get()).isFalse();
        assertThat(memory.nextDeadlineMs()).isEqualTo(5_600);
        assertThat(memory.state(5_000)).isEqualTo(after400);
    }
}
