package org.signalbench.sut.onboard;

import java.util.List;
import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.TrainData;

/** What the driver is shown (MMI). */
public sealed interface DriverOutput extends OnboardOutput {
    /** Sent at the start, and whenever one of the two changes. */
    record LevelAndMode(Level level, Mode mode) implements DriverOutput {}

    /**
     * Sent at the start, and whenever it changes. Speeds are rounded down to whole km/h.
     *
     * @param releaseKmh 0 if there is none
     */
    record Display(Status status, Monitoring monitoring, int permittedKmh, int interventionKmh, int releaseKmh)
            implements DriverOutput {}

    /** {@code detail} is for people, and may be empty. */
    record Notice(Topic topic, String detail) implements DriverOutput {}

    /** Asks the driver to acknowledge. It stays open until it is answered or withdrawn. */
    record Prompt(Topic topic) implements DriverOutput {}

    record PromptClosed(Topic topic) implements DriverOutput {}

    /** What the driver is to choose from now. It replaces the offer before it, and is empty when that has ended. */
    record Offer(List<Choice> choices) implements DriverOutput {}

    /** The data that the driver is to check, change if need be, and validate. */
    record TrainDataForm(TrainData data) implements DriverOutput {}

    /** In rising order of urgency. */
    enum Status {
        NORMAL,
        INDICATION,
        OVERSPEED,
        WARNING,
        INTERVENTION
    }

    enum Monitoring {
        CEILING,
        TARGET,
        RELEASE_SPEED
    }
}
