package org.signalbench.steps.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.signalbench.reports.chart.Axis;
import org.signalbench.reports.chart.Band;
import org.signalbench.reports.chart.Tone;
import org.signalbench.reports.text.Numbers;
import org.signalbench.sut.kernel.Note;

/**
 * Places a recording on a chart's time axis. A short scenario mixes events at one instant with gaps of a millisecond
 * and of minutes, so each of its events gets a column of equal width. A long one is drawn to scale.
 */
public record Timeline(Axis axis, List<Moment> moments) {
    private static final int MAX_COLUMNS = 40;

    public record Moment(double x, Entry entry) {}

    /** A column for each event if they are few, else to scale. */
    public static Timeline of(Recording recording, String party, long endMs) {
        List<Entry> entries = recording.entriesForChart(party);
        List<Moment> moments = new ArrayList<>();
        List<Axis.Tick> ticks = new ArrayList<>(List.of(new Axis.Tick(0, Numbers.seconds(0))));
        int column = 0;
        long columnMs = 0;
        for (Entry entry : entries) {
            if (entry.timeMs() != columnMs) {
                columnMs = entry.timeMs();
                ticks.add(new Axis.Tick(++column, Numbers.seconds(columnMs)));
            } else if (entry.kind() == Entry.Kind.INPUT && !moments.isEmpty()) {
                ticks.add(new Axis.Tick(++column, Numbers.seconds(columnMs)));
            }
            moments.add(new Moment(column, entry));
        }
        if (column > MAX_COLUMNS) {
            return toScale(entries, recording.gapInChart(party), endMs);
        }
        ticks.add(new Axis.Tick(++column, Numbers.seconds(endMs)));
        return new Timeline(new Axis("virtual time: a column for each event, not to scale", 0, column, ticks), moments);
    }

    /** x is the time in seconds, so sampled series fit on the same axis. */
    private static Timeline toScale(List<Entry> entries, Optional<String> gap, long endMs) {
        String label = "virtual time (s)"
                + gap.map(time -> "; changes " + time + " were too many to keep, and are not drawn")
                        .orElse("");
        return new Timeline(
                Axis.linear(label, 0, endMs / 1000.0),
                entries.stream()
                        .map(entry -> new Moment(entry.timeMs() / 1000.0, entry))
                        .toList());
    }

    /** The band that one party's notes on one subject give. The state "off" is left blank. */
    public Band band(String party, String subject, Function<String, Tone> toneOfState) {
        List<Band.Change> changes = new ArrayList<>();
        for (Moment moment : moments) {
            if (moment.entry().content() instanceof Note note
                    && note.subject().equals(subject)
                    && moment.entry().party().equals(party)) {
                changes.add(
                        note.state().equals("off")
                                ? Band.Change.blank(moment.x())
                                : new Band.Change(
                                        moment.x(), note.state(), note.rule(), toneOfState.apply(note.state())));
            }
        }
        return new Band(subject, changes);
    }
}
