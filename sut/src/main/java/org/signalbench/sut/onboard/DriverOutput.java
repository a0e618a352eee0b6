package org.signalbench.sut.onboard;

import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.etcs.Mode;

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
