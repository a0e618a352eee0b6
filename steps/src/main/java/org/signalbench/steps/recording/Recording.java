package org.signalbench.steps.recording;

import java.util.ArrayList;
import java.util.Comparator;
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

    private static final class Slot {
        long sequence;
        long timeMs;
        String party = "";
        Entry.Kind kind = Entry.Kind.NOTE;
        Object content = "";

        @Nullable
        String rule;
    }

    private final List<Entry> start = new ArrayList<>();

    /** A ring, whose slots are written over. */
    private final List<Slot> end = new ArrayList<>();

    private final int keptAtEachEnd;
    private long count;
    private int oldest;
    private @Nullable Class<?> lastTraced;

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
        // Asking for an interface that a class does not have is slow, and the same class comes again and again.
        if (keptAtEachEnd > 0
                && (output.message().getClass() == lastTraced || !(output.message() instanceof Untraced))) {
            lastTraced = output.message().getClass();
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
        if (count < keptAtEachEnd) {
            start.add(new Entry(count++, timeMs, party, kind, content, rule));
            return;
        }
        if (end.size() < keptAtEachEnd) {
            end.add(new Slot());
        }
        Slot slot = end.get(oldest);
        oldest = oldest + 1 == keptAtEachEnd ? 0 : oldest + 1;
        slot.sequence = count++;
        slot.timeMs = timeMs;
        slot.party = party;
        slot.kind = kind;
        slot.content = content;
        slot.rule = rule;
    }

    /** In time order. A timer's output is recorded when its subsystem is next asked, which can be later. */
    public List<Entry> entries() {
        List<Entry> all = new ArrayList<>(start);
        for (int i = 0; i < end.size(); i++) {
            Slot slot = end.get((oldest + i) % end.size());
            all.add(new Entry(slot.sequence, slot.timeMs, slot.party, slot.kind, slot.content, slot.rule));
        }
        all.sort(Comparator.comparingLong(Entry::timeMs));
        return all;
    }

    /** How many entries are missing after the first {@link #keptAtEachEnd()}. */
    public long leftOut() {
        return count - start.size() - end.size();
    }
}
