package org.signalbench.sut.vss;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The choices that the principles leave to a project.
 *
 * @param timers one value for each timer, and any for single places
 * @param firstFormOf1A whether #1A has the form of version 1A of the principles, which version 1C corrects
 * @param usesTtd if false, no TTD is ever taken to be free, and the states come from reports alone
 * @param acceptsDriverConfirmation whether a driver's word counts as confirmed integrity [3.3.3.3]
 */
public record VssSettings(
        List<TimerValue> timers, boolean firstFormOf1A, boolean usesTtd, boolean acceptsDriverConfirmation) {
    public static final VssSettings STANDARD = new VssSettings(
            Stream.of(VssTimer.values())
                    .map(timer -> new TimerValue(timer, null, timer.standardMs()))
                    .toList(),
            false,
            true,
            false);

    /** A propagation timer may have a value of its own at one {@code place}, a VSS or TTD [3.4.2.5]. */
    public record TimerValue(VssTimer timer, @Nullable String place, long durationMs) {}

    public VssSettings {
        timers = List.copyOf(timers);
    }
}
