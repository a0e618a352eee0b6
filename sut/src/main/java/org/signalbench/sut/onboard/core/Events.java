package org.signalbench.sut.onboard.core;

import org.signalbench.sut.etcs.Authority;
import org.signalbench.sut.etcs.Link;
import org.signalbench.sut.etcs.Mode;

/** What procedures tell each other over the bus. */
public final class Events {
    private Events() {}

    /** Hands an authority to the queue. */
    public record AuthorityGranted(Authority authority, Origin origin) {}

    /** Ends the authority in force, and all that wait, at this place at the latest. */
    public record AuthorityCut(double endM, Origin origin) {}

    /** Asks the RBC for an authority, until one comes. */
    public record AuthorityWanted(String rule) {}

    /** Deletes the authority in force and all that wait. A stop that an emergency has set stays. */
    public record DeleteAuthorities(String rule) {}

    /** Holds the queue until {@link EmergencyOver}, and supervises the train to stop at this place. */
    public record EmergencyBegun(double stopM) {}

    /** The stop of an emergency has cut the train's way short. */
    public record StopSet(boolean inReach) {}

    /** The brakes that were applied because that stop was out of reach may go. */
    public record StopBrakeReleased() {}

    /** Whether any emergency is in progress. */
    public record EmergencyStatus(boolean any) {}

    /** A place that the train must not pass, whatever its authority. Infinite if there is none. */
    public record Barrier(double atM) {}

    /** Asks the RBC for leave to enter SH or NL. */
    public record ModeWanted(Mode mode, String rule) {}

    public record ModeRefused() {}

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

    public record TrainDataValidated() {}

    /** The train data or the national values have changed. */
    public record DataChanged() {}
}
