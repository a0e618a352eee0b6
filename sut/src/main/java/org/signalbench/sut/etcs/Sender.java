package org.signalbench.sut.etcs;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.signalbench.sut.kernel.Timers;

/** Numbers the telegrams of one end of the radio, and repeats the assured ones until their receipts come. */
public final class Sender<P> {
    private static final long REPEAT_MS = 1_000;

    /** Puts one telegram on the air. */
    public interface Antenna<P> {
        void transmit(P content, Stamp stamp, String rule);
    }

    private record Assured<P>(P content, Stamp stamp, String rule, Runnable whenReceived) {}

    private final Antenna<P> antenna;
    private final Map<String, Assured<P>> unanswered = new LinkedHashMap<>();
    private final Timers<String> repetitions = new Timers<>(Comparator.naturalOrder());
    private long count;

    public Sender(Antenna<P> antenna) {
        this.antenna = antenna;
    }

    public void send(P content, String rule) {
        antenna.transmit(content, new Stamp(++count, null), rule);
    }

    /** Takes the place of an earlier telegram on the same subject. */
    public void assure(String subject, P content, String rule, Runnable whenReceived, long nowMs) {
        Stamp stamp = new Stamp(++count, subject);
        unanswered.put(subject, new Assured<>(content, stamp, rule, whenReceived));
        repetitions.start(subject, nowMs + REPEAT_MS);
        antenna.transmit(content, stamp, rule);
    }

    public void cancel(String subject) {
        unanswered.remove(subject);
        repetitions.stop(subject);
    }

    public void takeReceipt(Stamp stamp) {
        String subject = stamp.subject();
        Assured<P> assured = unanswered.get(subject);
        if (subject != null && assured != null && assured.stamp().equals(stamp)) {
            cancel(subject);
            assured.whenReceived().run();
        }
    }

    /** The time until {@link #repeatDue} has work, or {@link Timers#NEVER}. */
    public long untilRepetitionMs(long nowMs) {
        long dueMs = repetitions.nextDeadlineMs();
        return dueMs == Timers.NEVER ? Timers.NEVER : Math.max(0, dueMs - nowMs);
    }

    public void repeatDue(long nowMs) {
        while (repetitions.nextDeadlineMs() <= nowMs) {
            String subject = repetitions.takeEarliest();
            Assured<P> assured = Objects.requireNonNull(unanswered.get(subject));
            repetitions.start(subject, nowMs + REPEAT_MS);
            antenna.transmit(assured.content(), assured.stamp(), assured.rule() + ", repeated");
        }
    }
}
