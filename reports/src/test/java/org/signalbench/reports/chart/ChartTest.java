package org.signalbench.reports.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ChartTest {
    @Test
    void ticksFallOnRoundNumbers() {
        assertThat(Axis.linear("", 3, 95).ticks()).extracting(Axis.Tick::label).containsExactly("20", "40", "60", "80");
        assertThat(Axis.linear("", 0, 0.7).ticks()).extracting(Axis.Tick::label).contains("0.3", "0.6");
    }

    @Test
    void aShortSeriesKeepsEveryPoint() {
        Series series = new Series().add(0, 5).add(1, 7).add(2, 6).add(3, 6).add(4, 9);

        assertThat(series.points()).extracting(Series.Point::y).containsExactly(5.0, 7.0, 6.0, 6.0, 9.0);
    }

    @Test
    void aLongSeriesStaysSmallAndKeepsItsPeaks() {
        Series series = new Series();
        for (int i = 0; i < 200_000; i++) {
            series.add(i, i == 777 ? 99 : i == 150_001 ? -5 : i % 3);
        }

        assertThat(series.points())
                .hasSizeLessThan(2_100)
                .contains(new Series.Point(777, 99), new Series.Point(150_001, -5));
        assertThat(series.points()).extracting(Series.Point::x).isSorted();
    }

    @Test
    void aCauseThatIsTooLongForItsBarIsWrittenUnderneath() {
        Axis axis = Axis.linear("", 0, 1_000);
        Band band = new Band(
                "b",
                List.of(
                        new Band.Change(0, "a", "first", Tone.RED),
                        new Band.Change(1, "b", "second", Tone.RED),
                        new Band.Change(2, "c", "roomy", Tone.RED),
                        new Band.Change(999, "d", "at the edge", Tone.RED)));
        Panel panel = new FootnotedBand(band);

        assertThat(new Chart("", axis, List.of(panel)).toSvg())
                .contains(">first</text>", ">second</text>", ">c (roomy)</text>", ">at the edge</text>")
                .doesNotContain(">roomy</text>");
        assertThat(panel.overflowHeight(new Frame(axis, 0, 800, 0)))
                .as("two rows of 13")
                .isEqualTo(26);
    }

    @Test
    void textStaysText() {
        String hostile = "<script>\"&\u0001";
        Chart chart = new Chart(
                hostile,
                Axis.linear(hostile, 0, 1),
                List.of(
                        new Plot(hostile, List.of(Line.steps(hostile, Tone.RED, new Series())), List.of()),
                        new Band(hostile, List.of(new Band.Change(0, hostile, hostile, Tone.RED))),
                        new Marks(hostile, List.of(new Marks.Mark(0, hostile, Tone.RED)))));

        assertThat(chart.toSvg()).doesNotContain("<script", "\u0001").contains("&lt;script&gt;&quot;&amp;\uFFFD");
    }
}
