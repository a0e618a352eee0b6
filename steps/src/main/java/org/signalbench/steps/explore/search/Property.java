package org.signalbench.steps.explore.search;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.signalbench.steps.monitors.Breach;

/** What a search looks for. Each sentence follows "it never happens that". */
public enum Property {
    BRAKE_MISSING(Subject.ATP, "an emergency brake that is due is not requested"),
    BRAKE_WITHOUT_CAUSE(Subject.ATP, "the emergency brake is requested without cause"),
    WRONG_BELLS(Subject.ATP, "a bell is missing or out of place"),
    WRONG_STANDBY(Subject.ATP, "a standby request is missing or out of place"),
    WRONG_RESET(Subject.ATP, "a reset gets the wrong answer"),
    POINT_UNDER_A_TRAIN(Subject.INTERLOCKING, Breach.POINT_UNDER_A_TRAIN.toString()),
    POINT_IN_A_TRANSIT(Subject.INTERLOCKING, Breach.POINT_IN_A_TRANSIT.toString()),
    CONFLICTING_ROUTES(Subject.INTERLOCKING, Breach.CONFLICTING_ROUTES.toString()),
    PROCEED_OVER_POINT(Subject.INTERLOCKING, Breach.PROCEED_OVER_POINT.toString()),
    PROCEED_OVER_ZONE(Subject.INTERLOCKING, Breach.PROCEED_OVER_ZONE.toString()),
    PROCEED_INTO_A_WAY(Subject.INTERLOCKING, "a signal shows proceed into the way of another train"),
    UNPROTECTED(Subject.VSS, "a vehicle stands unprotected on a free VSS"),
    NOT_FREED(Subject.VSS, "a VSS of a free TTD is not free"),
    TRAIN_ON_A_FREE_VSS(Subject.VSS, "a train stands on a free VSS"),
    CRASH(null, "the subsystem crashes"),
    DEADLOCK(null, "the subsystem is deadlocked"),
    NO_RETURN(null, "there is no way back to the start");

    private final @Nullable Subject subject;
    private final String sentence;

    Property(@Nullable Subject subject, String sentence) {
        this.subject = subject;
        this.sentence = sentence;
    }

    public static List<Property> of(Subject subject) {
        return Stream.of(values())
                .filter(property -> property.subject == null || property.subject == subject)
                .toList();
    }

    /** False for the one that the source itself breaks on purpose, with every late report. */
    public boolean isPromised() {
        return this != TRAIN_ON_A_FREE_VSS;
    }

    @Override
    public String toString() {
        return sentence;
    }
}
