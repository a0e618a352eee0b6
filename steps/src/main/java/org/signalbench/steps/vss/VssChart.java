package org.signalbench.steps.vss;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.chart.Band;
import org.signalbench.reports.chart.Chart;
import org.signalbench.reports.chart.FootnotedBand;
import org.signalbench.reports.chart.Line;
import org.signalbench.reports.chart.Marks;
import org.signalbench.reports.chart.Panel;
import org.signalbench.reports.chart.Plot;
import org.signalbench.reports.chart.Series;
import org.signalbench.reports.chart.Tone;
import org.signalbench.steps.recording.Entry;
import org.signalbench.steps.recording.Timeline;
import org.signalbench.sut.etcs.Integrity;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.etcs.VssState;
import org.signalbench.sut.kernel.Note;
import org.signalbench.sut.track.Way;
import org.signalbench.sut.vss.StartingState;
import org.signalbench.sut.vss.VssInput;
import org.signalbench.sut.vss.VssOutput;

/** The trains' true and reported positions, over the states of the TTDs and VSSs. It is drawn from messages alone. */
final class VssChart {
    private static final int MAX_VSS_ROWS = 40;
    private static final List<Tone> TRAIN_TONES =
            List.of(Tone.BLUE, Tone.PURPLE, Tone.GREEN, Tone.AMBER, Tone.RED, Tone.BLACK);

    private record Ends(Series front, Series rear) {
        Ends() {
            this(new Series(), new Series());
        }

        void add(double x, double frontM, double rearM) {
            front.add(x, frontM);
            rear.add(x, rearM);
        }
    }

    private final Way way;
    private final Timeline timeline;
    private final Map<String, List<Band.Change>> vssChanges = new HashMap<>();
    private final Map<String, List<Band.Change>> ttdChanges = new HashMap<>();
    private final Map<String, Ends> reported = new HashMap<>();
    private final List<Marks.Mark> expiries = new ArrayList<>();
    private final TreeMap<Long, Double> xByTimeMs = new TreeMap<>();

    VssChart(Way way, StartingState start, Timeline timeline, long endMs) {
        this.way = way;
        this.timeline = timeline;
        Set<String> free = Set.copyOf(start.freeTtds());
        way.ttds().all().forEach(ttd -> addTtd(0, ttd.id(), !free.contains(ttd.id())));
        xByTimeMs.put(0L, 0.0);
        for (Timeline.Moment moment : timeline.moments()) {
            xByTimeMs.putIfAbsent(moment.entry().timeMs(), moment.x());
            if (moment.entry().party().equals(VssWatch.PARTY)) {
                add(moment.x(), moment.entry());
            }
        }
        xByTimeMs.putIfAbsent(endMs, timeline.axis().to());
    }

    private void add(double x, Entry entry) {
        if (entry.content() instanceof VssOutput.Section section) {
            addVss(x, section, entry.ruleOrNothing());
        } else if (entry.content() instanceof VssInput.Detection detection) {
            addTtd(x, detection.ttd(), detection.occupied());
        } else if (entry.content() instanceof VssInput.Report heard) {
            PositionReport report = heard.report();
            double rearM = report.integrity() == Integrity.CONFIRMED ? report.confirmedRearM() : report.assumedRearM();
            reported.computeIfAbsent(report.train(), train -> new Ends()).add(x, report.frontM(), rearM);
        } else if (entry.content() instanceof Note note && isExpiryThatChangesStates(note)) {
            expiries.add(new Marks.Mark(x, note.subject(), Tone.GREY));
        }
    }

    private static boolean isExpiryThatChangesStates(Note note) {
        return note.state().equals("expired")
                && (note.subject().startsWith("mute") || note.subject().contains("propagation"));
    }

    private void addTtd(double x, String ttd, boolean occupied) {
        List<Band.Change> changes = ttdChanges.computeIfAbsent(ttd, id -> new ArrayList<>());
        if (x == 0) {
            // What detection says at the start replaces what was assumed.
            changes.clear();
        }
        changes.add(occupied ? new Band.Change(x, "occupied", "", Tone.GREY) : Band.Change.blank(x));
    }

    /** A state that lasts no time gives its place to the next, which then names both transitions. */
    private void addVss(double x, VssOutput.Section section, String rule) {
        List<Band.Change> changes = vssChanges.computeIfAbsent(section.vss(), id -> new ArrayList<>());
        String cause = changes.isEmpty() ? "" : rule;
        if (!changes.isEmpty()) {
            Band.Change last = changes.get(changes.size() - 1);
            if (last.state().equals(section.state().toString())) {
                return;
            }
            if (last.x() == x) {
                changes.remove(changes.size() - 1);
                cause = (last.cause() + " " + rule).strip();
            }
        }
        changes.add(new Band.Change(x, section.state().toString(), cause, tone(section.state())));
    }

    private static Tone tone(VssState state) {
        return switch (state) {
            case FREE -> Tone.GREEN;
            case OCCUPIED -> Tone.BLUE;
            case AMBIGUOUS -> Tone.AMBER;
            case UNKNOWN -> Tone.RED;
        };
    }

    Chart with(TruePositions truth) {
        List<Panel> panels = new ArrayList<>();
        List<Line> lines = positions(truth);
        if (!lines.isEmpty()) {
            panels.add(new Plot("front and rear (m)", lines, List.of()));
        }
        // From the far end down, as in the plot above.
        int rows = Math.min(way.vss().size(), MAX_VSS_ROWS);
        for (int vss = rows - 1; vss >= 0; vss--) {
            if (vss == rows - 1 || way.ttdOf(vss) != way.ttdOf(vss + 1)) {
                String ttd = way.ttds().get(way.ttdOf(vss)).id();
                // An undivided TTD gives its name to its VSS.
                panels.add(band(way.vss().indexOf(ttd) < 0 ? ttd : ttd + " (TTD)", ttdChanges.get(ttd)));
            }
            String id = way.vss().get(vss).id();
            panels.add(band(id, vssChanges.get(id)));
        }
        if (!expiries.isEmpty()) {
            panels.add(new Marks("timers expired", expiries));
        }
        String part = rows < way.vss().size() ? "the first " + rows + " VSSs" : "VSSs";
        return new Chart(
                "States of " + part + " (green free, blue occupied, amber ambiguous, red unknown) and their TTDs",
                timeline.axis(),
                panels);
    }

    private static Panel band(String label, @Nullable List<Band.Change> changes) {
        return new FootnotedBand(new Band(label, changes == null ? List.of() : changes));
    }

    private List<Line> positions(TruePositions truth) {
        Set<String> trains = new TreeSet<>(truth.trains());
        trains.addAll(reported.keySet());
        List<Line> lines = new ArrayList<>();
        int count = 0;
        for (String train : trains) {
            Tone tone = TRAIN_TONES.get(count++ % TRAIN_TONES.size());
            Ends real = new Ends();
            truth.of(train).forEach(sample -> real.add(x(sample.timeMs()), sample.frontM(), sample.rearM()));
            lines.add(Line.through("train " + train + ", true", tone, real.front()));
            lines.add(Line.through("", tone, real.rear()));
            Ends told = reported.get(train);
            if (told != null) {
                lines.add(Line.steps("train " + train + ", reported", tone, told.front())
                        .withDashes());
                lines.add(Line.steps("", tone, told.rear()).withDashes());
            }
        }
        return lines;
    }

    /** Between two events, time is spread evenly. */
    private double x(long timeMs) {
        Map.Entry<Long, Double> before = xByTimeMs.floorEntry(timeMs);
        Map.Entry<Long, Double> after = xByTimeMs.higherEntry(timeMs);
        if (after == null) {
            return before.getValue();
        }
        double share = (double) (timeMs - before.getKey()) / (after.getKey() - before.getKey());
        return before.getValue() + share * (after.getValue() - before.getValue());
    }
}
