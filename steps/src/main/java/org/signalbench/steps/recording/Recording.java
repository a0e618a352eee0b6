package org.signalbench.steps.recording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.text.Numbers;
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
    static final int KEPT_FOR_A_CHART = 10_000;

    /** What one party did between the two ends. */
    private static final class Middle {
        final List<Entry> entries = new ArrayList<>();
        long lostUntilMs = -1;
    }

    private static final class Slot {
        long sequence;
        long timeMs;
        String party = "";
        Entry.Kind kind = Entry.Kind.NOTE;
        Object content = "";

        @Nullable
        String rule;

        Entry toEntry() {
            return new Entry(sequence, timeMs, party, kind, content, rule);
        }
    }

    private final List<Entry> start = new ArrayList<>();

    /** A ring, whose slots are written over. */
    private final List<Slot> end = new ArrayList<>();

    private final int keptAtEachEnd;
    private final Map<String, Middle> middles = new HashMap<>();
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
        } else {
            keepIfCharted(end.get(oldest));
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

    private void keepIfCharted(Slot leaving) {
        Middle middle = middles.get(leaving.party);
        if (middle == null) {
            return;
        }
        if (middle.entries.size() < KEPT_FOR_A_CHART) {
            middle.entries.add(leaving.toEntry());
        } else {
            middle.lostUntilMs = leaving.timeMs;
        }
    }

    /** Keeps this party's entries of the middle too. Without them, a chart would show states that had long ended. */
    public void keepForChart(String party) {
        middles.putIfAbsent(party, new Middle());
    }

    /** {@link #entries()}, and this party's between them. */
    List<Entry> entriesForChart(String party) {
        List<Entry> all = entries();
        all.addAll(middleOf(party).entries);
        all.sort(Comparator.comparingLong(Entry::timeMs).thenComparingLong(Entry::sequence));
        return all;
    }

    /** The time of which even {@link #entriesForChart} lacks entries, in words. */
    Optional<String> gapInChart(String party) {
        Middle middle = middleOf(party);
        return middle.lostUntilMs < 0
                ? Optional.empty()
                : Optional.of("from "
                        + Numbers.seconds(
                                middle.entries.get(middle.entries.size() - 1).timeMs()) + " to "
                        + Numbers.seconds(middle.lostUntilMs));
    }

    private Middle middleOf(String party) {
        return Objects.requireNonNull(middles.get(party), "keepForChart was not called");
    }

    /** In time order. A timer's output is recorded when its subsystem is next asked, which can be later. */
    public List<Entry> entries() {
        List<Entry> all = new ArrayList<>(start);
        for (int i = 0; i < end.size(); i++) {
            all.add(end.get((oldest + i) % end.size()).toEntry());
        }
        all.sort(Comparator.comparingLong(Entry::timeMs));
        return all;
    }

    /** How many entries are missing after the first {@link #keptAtEachEnd()}. */
    public long leftOut() {
        return count - start.size() - end.size();
    }
}
