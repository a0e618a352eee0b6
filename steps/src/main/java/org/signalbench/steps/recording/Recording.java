package org.signalbench.steps.recording;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.kernel.Note;
import org.signalbench.sut.kernel.Observer;
import org.signalbench.sut.kernel.Output;
import org.signalbench.sut.kernel.Untraced;

/**
 * The trace of one scenario. Of a long one it keeps the start and the end, so checks must watch ports and never read
 * the recording.
 */
public final class Recording implements Observer {
    static final int KEPT_AT_EACH_END = 2_500;

    private final List<Entry> start = new ArrayList<>();
    private final Deque<Entry> end = new ArrayDeque<>();
    private final int keptAtEachEnd;
    private long count;

    public Recording() {
        this(KEPT_AT_EACH_END);
    }

    /** With 0, it keeps nothing. */
    public Recording(int keptAtEachEnd) {
        this.keptAtEachEnd = keptAtEachEnd;
    }

    public int keptAtEachEnd() {
        return keptAtEachEnd;
    }

    @Override
    public void input(String party, long timeMs, Object message) {
        add(timeMs, party, Entry.Kind.INPUT, message, null);
    }

    @Override
    public void output(String party, Output<?> output) {
        if (!(output.message() instanceof Untraced)) {
            add(output.timeMs(), party, Entry.Kind.OUTPUT, output.message(), output.rule());
        }
    }

    @Override
    public void note(String party, Note note) {
        add(note.timeMs(), party, Entry.Kind.NOTE, note, note.rule());
    }

    private void add(long timeMs, String party, Entry.Kind kind, Object content, @Nullable String rule) {
        if (keptAtEachEnd == 0) {
            return;
        }
        Entry entry = new Entry(count++, timeMs, party, kind, content, rule);
        if (start.size() < keptAtEachEnd) {
            start.add(entry);
            return;
        }
        if (end.size() == keptAtEachEnd) {
            end.removeFirst();
        }
        end.addLast(entry);
    }

    /** In time order. A timer's output is recorded when its subsystem is next asked, which can be later. */
    public List<Entry> entries() {
        List<Entry> all = new ArrayList<>(start);
        all.addAll(end);
        all.sort(Comparator.comparingLong(Entry::timeMs));
        return all;
    }

    /** How many entries are missing after the first {@link #keptAtEachEnd()}. */
    public long leftOut() {
        return count - start.size() - end.size();
    }
}
