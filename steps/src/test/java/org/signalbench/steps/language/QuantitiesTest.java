package org.signalbench.steps.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantitiesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1 ms;1",
                "2.9 s;2900",
                "2,5 s;2500",
                "0,125 s;125",
                "3min;180000",
                "1.5\u00a0h;5400000",
                "1.001 s;1001"
            })
    void aTimeIsExact(String text, long ms) {
        assertThat(Quantities.parseDuration(text).toMillis()).isEqualTo(ms);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1,500 s;ambiguous",
                "-1 s;out of range",
                "99999999999999999999 h;out of range",
                "0.5 ms;not a whole number",
                "1.000,5 s;not a number",
                "3 weeks;not a time"
            })
    void aDoubtfulTimeIsRefused(String text, String reason) {
        assertThatThrownBy(() -> Quantities.parseDuration(text))
                .isInstanceOf(BadValue.class)
                .hasMessageContaining(reason);
    }

    @Test
    void distancesAndSpeedsAreConverted() {
        assertThat(Quantities.parseDistance("1.005 km").metres()).isEqualTo(1005);
        assertThat(Quantities.parseSpeed("90km/h").mps()).isEqualTo(25);
    }
}
