package org.signalbench.sut.onboard.core;

import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.Authority;
import org.signalbench.sut.etcs.Link;
import org.signalbench.sut.etcs.Mode;

/** What procedures tell each other over the bus. */
public final class Events {
    private Events() {}

    /** Hands an authority to the queue. */
    public record AuthorityGranted(Authority authority, Origin origin) {}

    /** Asks the RBC for an authority, until one comes. */
    public record AuthorityWanted(String rule) {}

    /** Deletes the authority in force and all that wait. A stop that an emergency has set stays. */
    public record DeleteAuthorities(String rule) {}

    /** Holds the queue until {@link EmergencyOver}. With a place, the train is supervised to stop there. */
    public record EmergencyBegun(@Nullable Double stopM) {}

    public record EmergencyOver() {}

    /** A balise has passed the linking check. Its packets follow. */
    public record BalisePassed(String balise) {}

    public record BaliseError(Link.Reaction reaction, String detail) {}

    public record DeleteLinking() {}

    /** What the train's equipment has reported is forgotten. */
    public record PoweredOff() {}

    /** Why data entry is due. It decides whether the RBC may speak first, and whether it must agree. */
    public enum Occasion {
        ORDINARY,
        AWAKENING,
        JOINING_OR_SPLITTING
    }

    public record DataEntryDue(Occasion occasion) {}

    /** The change to DE that follows was caused by the RBC's train data. */
    public record DataEntryForRbc() {}

    /** Stops the train with the emergency brake, in mode PT. */
    public record TripTrain(String detail, String rule) {}

    public record ModeChanged(Mode from, Mode to) {}

    /** The train data or the national values have changed. */
    public record DataChanged() {}
}
