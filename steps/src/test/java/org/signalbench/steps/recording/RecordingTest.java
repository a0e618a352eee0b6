package org.signalbench.steps.recording;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.signalbench.reports.chart.Axis;
import org.signalbench.sut.atp.AtpInput;
import org.signalbench.sut.atp.AtpOutput;
import org.signalbench.sut.atp.Signal;
import org.signalbench.sut.kernel.Output;

class RecordingTest {
    private final Recording recording = new Recording();

    @Test
    void messagesHaveTheNamesOfTheAdapterProtocol() {
        assertThat(Messages.describe(new AtpInput.AtpSignal(Signal.SPEED_80))).isEqualTo("atp-signal signal=Speed80");
        assertThat(Messages.describe(new AtpInput.Speed(80.0001))).isEqualTo("speed kmh=80.0001");
        assertThat(Messages.describe(new AtpInput.BrakeStatus(true))).isEqualTo("brake-status on=true");
        assertThat(Messages.describe(new AtpOutput.ErtmsStandby())).isEqualTo("ertms-standby");
    }

    @Test
    void aLongTraceKeepsItsEndsAndSaysWhatIsMissing() {
        for (int i = 0; i < 6_000; i++) {
            recording.input("ATP", i, new AtpInput.Speed(i));
        }

        assertThat(TraceText.whole(recording, 6_000))
                .containsSubsequence("kmh=0\n", "kmh=2499\n", "1000 entries are left out", "kmh=3500\n", "kmh=5999\n")
                .doesNotContain("kmh=2500\n", "kmh=3499\n");
    }

    @Test
    void aChartHasItsOwnPartysMiddleAndNamesTheTimeThatItLacks() {
        recording.keepForChart("ATP");
        recording.keepForChart("busy");
        for (int i = 0; i < 20_000; i++) {
            recording.input(i == 19_999 - 3_000 ? "ATP" : "busy", i * 1_000L, new AtpInput.Speed(i));
        }

        Timeline quiet = Timeline.of(recording, "ATP", 20_000_000);

        assertThat(quiet.moments())
                .filteredOn(moment -> moment.entry().party().equals("ATP"))
                .extracting(Timeline.Moment::x)
                .containsExactly(16_999.0);
        assertThat(quiet.axis().label()).isEqualTo("virtual time (s)");
        // 2,500 at the start and 10,000 of the middle are kept, and the last 2,500.
        assertThat(Timeline.of(recording, "busy", 20_000_000).axis().label()).contains("from 12499 s to 17499 s");
    }

    @Test
    void eachInputAndEachNewTimeGetsAColumn() {
        recording.input("ATP", 0, new AtpInput.BrakeStatus(false));
        recording.input("ATP", 0, new AtpInput.Speed(85));
        recording.output("ATP", new Output<>(0, new AtpOutput.Bell(), null));
        recording.output("ATP", new Output<>(3_000, new AtpOutput.Ebrake(), null));

        recording.keepForChart("ATP");
        Timeline timeline = Timeline.of(recording, "ATP", 180_000);

        assertThat(timeline.moments()).extracting(Timeline.Moment::x).containsExactly(0.0, 1.0, 1.0, 2.0);
        assertThat(timeline.axis().ticks()).extracting(Axis.Tick::label).containsExactly("0 s", "0 s", "3 s", "180 s");
    }
}
