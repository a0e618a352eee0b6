package org.signalbench.steps.vss;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.signalbench.reports.chart.Band;
import org.signalbench.reports.chart.Chart;
import org.signalbench.reports.chart.Line;
import org.signalbench.reports.chart.Marks;
import org.signalbench.reports.chart.Panel;
import org.signalbench.reports.chart.Plot;
import org.signalbench.reports.chart.Series;
import org.signalbench.reports.chart.Tone;
import org.signalbench.steps.recording.Entry;
import org.signalbench.steps.recording.Timeline;
import org.signalbench.sut.etcs.VssState;
import org.signalbench.sut.kernel.Note;
import org.signalbench.sut.track.Stretch;
import org.signalbench.sut.track.Way;
import org.signalbench.sut.vss.StartingState;
import org.signalbench.sut.vss.VssInput;
import org.signalbench.sut.vss.VssOutput;

/** The trains' true and reported positions, over the states of the TTDs and VSSs. It is drawn from messages alone. */
final class VssChart {
    private static final int MAX_VSS_ROWS = 40;
    private static final List<Tone> TRAIN_TONES =
            List.of(Tone.BLUE, Tone.PURPLE, Tone.GREEN, Tone.AMBER, Tone.RED, Tone.BLACK);

    private final Way way;
    private final Timeline timeline;
    private final Map<String, List<Band.Change>> vssChanges = new HashMap<>();
    private final Map<String, List<Band.Change>> ttdChanges = new HashMap<>();
    private final Map<String, Series> reportedFronts = new HashMap<>();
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
            reportedFronts
                    .computeIfAbsent(heard.report().train(), train -> new Series())
                    .add(x, heard.report().frontM());
        } else if (entry.content() instanceof Note note && isExpiryThatChangesStates(note)) {
            expiries.add(new Marks.Mark(x, note.subject(), Tone.GREY));
        }
    }

    private static boolean isExpiryThatChangesStates(Note note) {
        return note.state().equals("expired")
                && (note.subject().startsWith("mute") || note.subject().contains("propagation"));
    }

    private void addTtd(double x, String ttd, boolean occupied) {
        ttdChanges
                .computeIfAbsent(ttd, id -> new ArrayList<>())
                .add(occupied ? new Band.Change(x, "occupied", "", Tone.GREY) : Band.Change.blank(x));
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
            panels.add(new Plot("front (m)", lines, List.of()));
        }
        // From the far end down, as in the plot above.
        int rows = Math.min(way.vss().size(), MAX_VSS_ROWS);
        for (int vss = rows - 1; vss >= 0; vss--) {
            if (vss == rows - 1 || way.ttdOf(vss) != way.ttdOf(vss + 1)) {
                panels.add(band(way.ttds().get(way.ttdOf(vss)), ttdChanges));
            }
            panels.add(band(way.vss().get(vss), vssChanges));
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

    private static Band band(Stretch stretch, Map<String, List<Band.Change>> changes) {
        return new Band(stretch.id(), changes.getOrDefault(stretch.id(), List.of()));
    }

    private List<Line> positions(TruePositions truth) {
        Set<String> trains = new TreeSet<>(truth.trains());
        trains.addAll(reportedFronts.keySet());
        List<Line> lines = new ArrayList<>();
        int count = 0;
        for (String train : trains) {
            Tone tone = TRAIN_TONES.get(count++ % TRAIN_TONES.size());
            Series real = new Series();
            truth.of(train).forEach(sample -> real.add(x(sample.timeMs()), sample.frontM()));
            lines.add(Line.through("train " + train + ", true", tone, real));
            if (reportedFronts.containsKey(train)) {
                lines.add(Line.steps("train " + train + ", reported", tone, reportedFronts.get(train))
                        .withDashes());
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
