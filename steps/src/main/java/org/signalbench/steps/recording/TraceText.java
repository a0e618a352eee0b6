package org.signalbench.steps.recording;

import java.util.ArrayList;
import java.util.List;
import org.signalbench.reports.text.Numbers;
import org.signalbench.sut.kernel.Note;

/** A recording as lines of text. */
public final class TraceText {
    private static final int TIME_WIDTH = 10;

    private TraceText() {}

    public static String whole(Recording recording, long endMs) {
        List<String> lines = lines(recording.entries());
        if (recording.leftOut() > 0) {
            lines.add(recording.keptAtEachEnd(), "... " + recording.leftOut() + " entries are left out here ...");
        }
        lines.add(time(endMs) + "  end of the scenario");
        return String.join("\n", lines) + "\n";
    }

    public static String last(int count, Recording recording) {
        List<Entry> entries = recording.entries();
        return String.join("\n", lines(entries.subList(Math.max(0, entries.size() - count), entries.size())));
    }

    private static List<String> lines(List<Entry> entries) {
        List<String> lines = new ArrayList<>();
        for (Entry entry : entries) {
            String rule = entry.ruleOrNothing().isEmpty() ? "" : "   [" + entry.rule() + "]";
            lines.add(time(entry.timeMs()) + "  " + entry.party() + event(entry) + rule);
        }
        return lines;
    }

    private static String event(Entry entry) {
        if (entry.content() instanceof Note note) {
            return " notes     " + note.subject() + ": " + note.state();
        }
        return (entry.kind() == Entry.Kind.INPUT ? " receives  " : " sends     ") + Messages.describe(entry.content());
    }

    private static String time(long ms) {
        String seconds = Numbers.seconds(ms);
        return " ".repeat(Math.max(0, TIME_WIDTH - seconds.length())) + seconds;
    }
}
