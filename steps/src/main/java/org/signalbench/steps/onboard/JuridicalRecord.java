package org.signalbench.steps.onboard;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.signalbench.reports.text.Numbers;
import org.signalbench.steps.recording.Messages;
import org.signalbench.steps.recording.Recording;
import org.signalbench.steps.recording.TraceText;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.kernel.Note;
import org.signalbench.sut.kernel.Output;
import org.signalbench.sut.onboard.JuridicalEntry;
import org.signalbench.sut.onboard.OnboardInput;
import org.signalbench.sut.onboard.OnboardOutput;

/** Plays the juridical recorder, and matches its entries with the telegrams that really went in and out. */
final class JuridicalRecord {
    // More than any table in a scenario would list, so a long run's memory stays bounded.
    private static final int KEPT_FOR_CHECKS = 1_000;

    record SpeedAt(long timeMs, double kmh) {
        @Override
        public String toString() {
            return Numbers.exact(kmh) + " km/h at " + Numbers.seconds(timeMs);
        }
    }

    private final Recording entries = new Recording();
    private final List<Object> unrecorded = new ArrayList<>();
    private final List<Object> invented = new ArrayList<>();
    private final List<Mode> modes = new ArrayList<>();
    private final List<SpeedAt> speeds = new ArrayList<>();

    void expect(Object telegram) {
        if (!(telegram instanceof OnboardInput.Odometer)) {
            keep(unrecorded, telegram);
        }
    }

    void take(Output<OnboardOutput> output) {
        OnboardOutput message = output.message();
        long timeMs = output.timeMs();
        if (message instanceof JuridicalEntry.RecordedInput entry) {
            match(entry.telegram());
            entries.input(OnboardBench.PARTY, timeMs, entry.telegram());
        } else if (message instanceof JuridicalEntry.RecordedOutput entry) {
            match(entry.telegram());
            entries.output(OnboardBench.PARTY, new Output<>(timeMs, entry.telegram(), null));
        } else if (message instanceof JuridicalEntry.RecordedMode entry) {
            keep(modes, entry.mode());
            entries.note(
                    OnboardBench.PARTY, new Note(timeMs, "mode", entry.mode().name(), ""));
        } else if (message instanceof JuridicalEntry.RecordedSpeed entry) {
            keep(speeds, new SpeedAt(timeMs, entry.speedKmh()));
            String state =
                    Numbers.rounded(entry.speedKmh(), 2) + " km/h at " + Numbers.rounded(entry.frontM(), 1) + " m";
            entries.note(OnboardBench.PARTY, new Note(timeMs, "speed", state, ""));
        } else {
            expect(message);
        }
    }

    private void match(Object telegram) {
        if (!unrecorded.remove(telegram)) {
            keep(invented, telegram);
        }
    }

    private static <T> void keep(List<T> list, T item) {
        if (list.size() < KEPT_FOR_CHECKS) {
            list.add(item);
        }
    }

    /** The first telegram that is missing and the first that never passed, in words. */
    List<String> faults() {
        return Stream.concat(
                        unrecorded.stream().limit(1).map(telegram -> "it lacks " + Messages.describe(telegram)),
                        invented.stream().limit(1).map(telegram -> "it also holds " + Messages.describe(telegram)))
                .toList();
    }

    List<Mode> modes() {
        return modes;
    }

    List<SpeedAt> speeds() {
        return speeds;
    }

    String text(long endMs) {
        return TraceText.whole(entries, endMs);
    }
}
