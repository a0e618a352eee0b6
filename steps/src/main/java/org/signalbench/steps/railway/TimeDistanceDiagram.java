package org.signalbench.steps.railway;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import org.signalbench.reports.chart.Axis;
import org.signalbench.reports.chart.Band;
import org.signalbench.reports.chart.Chart;
import org.signalbench.reports.chart.Line;
import org.signalbench.reports.chart.Panel;
import org.signalbench.reports.chart.Plot;
import org.signalbench.reports.chart.Ribbon;
import org.signalbench.reports.chart.Series;
import org.signalbench.reports.chart.Tone;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.onboard.DriverOutput;

/** True fronts, ends of authority and reported intervals over time. Its size is bounded, however long the run. */
final class TimeDistanceDiagram {
    private static final List<Tone> TONES =
            List.of(Tone.BLUE, Tone.PURPLE, Tone.GREEN, Tone.AMBER, Tone.RED, Tone.BLACK);
    private static final int MAX_MODE_CHANGES = 200;

    private record Drawn(
            Journey journey,
            Tone tone,
            Series front,
            Series authority,
            Series safeFront,
            Series safeRear,
            Series doubt,
            List<Band.Change> modes) {
        String name() {
            return "train " + journey.train().id();
        }
    }

    private final LongSupplier nowMs;
    private final Map<String, Drawn> trains = new LinkedHashMap<>();
    private int leftOut;

    TimeDistanceDiagram(LongSupplier nowMs) {
        this.nowMs = nowMs;
    }

    void add(Journey journey) {
        if (trains.size() == TONES.size()) {
            leftOut++;
            return;
        }
        Drawn drawn = new Drawn(
                journey,
                TONES.get(trains.size()),
                new Series(),
                new Series(),
                new Series(),
                new Series(),
                new Series(),
                new ArrayList<>());
        trains.put(journey.train().id(), drawn);
        drawn.front().add(nowS(), journey.frontM());
        journey.onAuthority(endM -> drawn.authority().add(nowS(), endM.orElse(Double.NaN)));
    }

    void sample() {
        for (Drawn drawn : trains.values()) {
            boolean coupled = drawn.journey().train().partOf().isPresent();
            drawn.front().add(nowS(), coupled ? Double.NaN : drawn.journey().frontM());
        }
    }

    void reported(PositionReport report) {
        Drawn drawn = trains.get(report.train());
        if (drawn != null) {
            double atS = report.timeMs() / 1000.0;
            drawn.safeFront().add(atS, report.maxSafeFrontM());
            drawn.safeRear().add(atS, report.assumedRearM());
            drawn.doubt().add(atS, report.confidenceM());
        }
    }

    void shown(String train, DriverOutput.LevelAndMode state) {
        Drawn drawn = trains.get(train);
        if (drawn != null && drawn.modes().size() < MAX_MODE_CHANGES) {
            drawn.modes()
                    .add(new Band.Change(
                            nowS(),
                            "L" + state.level() + " " + state.mode(),
                            "",
                            state.mode() == Mode.FS ? drawn.tone() : Tone.GREY));
        }
    }

    String toSvg() {
        List<Line> positions = new ArrayList<>();
        List<Ribbon> reported = new ArrayList<>();
        List<Line> doubts = new ArrayList<>();
        List<Panel> bands = new ArrayList<>();
        for (Drawn drawn : trains.values()) {
            positions.add(Line.through(drawn.name() + ", true front", drawn.tone(), drawn.front()));
            positions.add(Line.steps("its end of authority", drawn.tone(), drawn.authority())
                    .withDashes());
            reported.add(new Ribbon(drawn.tone(), drawn.safeFront(), drawn.safeRear()));
            doubts.add(Line.through(drawn.name(), drawn.tone(), drawn.doubt()));
            if (!drawn.modes().isEmpty()) {
                bands.add(new Band(drawn.name(), drawn.modes()));
            }
        }
        List<Panel> panels = new ArrayList<>(List.of(new Plot("position (m)", positions, List.of(), reported)));
        panels.addAll(bands);
        panels.add(new Plot("confidence (± m)", doubts, List.of()));
        String title = "Time and distance" + (leftOut == 0 ? "" : ", without " + leftOut + " more trains")
                + " (shaded: reported min safe rear to max safe front)";
        return new Chart(title, Axis.linear("virtual time (s)", 0, nowS()), panels).toSvg();
    }

    private double nowS() {
        return nowMs.getAsLong() / 1000.0;
    }
}
