package org.signalbench.reports.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class SequenceTest {
    private static String draw(Sequence.Row... rows) {
        return new Sequence("title", List.of("left", "right"), List.of(rows)).toSvg();
    }

    private static Sequence.Message message(String from, String to, String label) {
        return new Sequence.Message("1 s", from, to, label, "detail", Tone.BLUE);
    }

    @Test
    void anArrowPointsAtItsReceiver() {
        assertThat(draw(message("left", "right", "ping"))).contains("<polygon points=\"830 80 823 76 823 84\"");
        assertThat(draw(message("right", "left", "pong"))).contains("<polygon points=\"130 80 137 76 137 84\"");
    }

    @Test
    void aTimeIsWrittenOnceAndTextStaysText() {
        String svg = draw(message("left", "right", "<b>"), new Sequence.State("1 s", "left", "a & b", "", Tone.RED));

        assertThat(svg).containsOnlyOnce(">1 s<").contains("&lt;b&gt;", "a &amp; b");
    }

    @Test
    void aPartyWithoutALifelineIsRefused() {
        assertThatThrownBy(() -> draw(message("left", "middle", "ping"))).hasMessageContaining("middle");
    }
}
