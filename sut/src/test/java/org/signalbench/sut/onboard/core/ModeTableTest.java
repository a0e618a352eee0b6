package org.signalbench.sut.onboard.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.NationalValue;
import org.signalbench.sut.etcs.NationalValues;

/** The manual's table of modes says what the code does. */
class ModeTableTest {
    private static final Path PAGE = Path.of("../docs/onboard-operations.md");

    @Test
    void theManualHasEachModeWithItsSupervisionAndItsChanges() throws IOException {
        List<String> lines = Files.readAllLines(PAGE);
        for (Mode mode : Mode.values()) {
            List<String> rows = lines.stream()
                    .filter(line -> line.startsWith("| " + mode + " |"))
                    .toList();
            assertThat(rows).as("the rows of %s", mode).hasSize(1);
            String[] cells = rows.get(0).split("\\|", -1);

            assertThat(cells[3].strip()).as("what %s supervises", mode).startsWith(supervised(mode));
            assertThat(limitKmh(cells[3]))
                    .as("the limit in %s", mode)
                    .isEqualTo(ModeTable.limitKmh(mode, distinctValues()));
            assertThat(modesIn(cells[4]))
                    .as("what may follow %s", mode)
                    .isEqualTo(modes(next -> next != mode && ModeTable.permits(mode, next)));
            assertThat(modesIn(cells[5]))
                    .as("what completes %s", mode)
                    .isEqualTo(
                            modes(next -> !ModeTable.permits(mode, next) && ModeTable.permitsOnCompletion(mode, next)));
        }
    }

    private static String supervised(Mode mode) {
        return ModeTable.supervisedIn(mode).name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static NationalValues distinctValues() {
        return NationalValues.STANDARD.with(NationalValue.V_NVSHUNT, 25);
    }

    private static double limitKmh(String cell) {
        return Arrays.stream(NationalValue.values())
                .filter(value -> cell.contains(value.name()))
                .mapToDouble(distinctValues()::get)
                .findAny()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static List<Mode> modesIn(String cell) {
        return modes(mode -> cell.contains(mode.name()));
    }

    private static List<Mode> modes(Predicate<Mode> chosen) {
        return Arrays.stream(Mode.values()).filter(chosen).toList();
    }
}
