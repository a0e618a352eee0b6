package org.signalbench.sut.vss;

import java.util.List;
import java.util.function.Predicate;
import org.signalbench.sut.etcs.VssState;

/** One VSS during one event: the facts that the transitions ask about. */
final class Situation {
    private final Knowledge knowledge;
    private final Line line;
    private final Trains trains;
    private final Event event;
    private final int vss;
    private final List<Train> located;

    Situation(Knowledge knowledge, Event event, int vss) {
        this.knowledge = knowledge;
        this.line = knowledge.line();
        this.trains = knowledge.trains();
        this.event = event;
        this.vss = vss;
        this.located = trains.locatedOn(vss);
    }

    boolean firstFormOf1A() {
        return knowledge.settings().firstFormOf1A();
    }

    boolean ttdOccupied() {
        return line.isOnOccupiedTtd(vss);
    }

    /** Its TTD turns occupied, and neither a full-supervision authority nor a location explains it. */
    boolean ghostEntersTtd() {
        return event.turnedOccupied.contains(vss)
                && !fullSupervisionOnTtd()
                && !anyTrainOfTtd(train -> train.isLocatedOn(line.wholeTtdOf(vss)));
    }

    boolean fullSupervisionOnTtd() {
        return anyTrainOfTtd(train -> trains.fullSupervisionSpan(train).overlaps(line.wholeTtdOf(vss)));
    }

    /** Connected or not. */
    boolean trainKnownOnTtd() {
        return anyTrainOfTtd(train -> train.location().span().overlaps(line.wholeTtdOf(vss)));
    }

    private boolean anyTrainOfTtd(Predicate<Train> condition) {
        return any(trains.concerning(line.ttdOf(vss)), condition);
    }

    boolean hasTrain() {
        return !located.isEmpty();
    }

    boolean anyTrain(Predicate<Train> condition) {
        return any(located, condition);
    }

    boolean soleTrain(Predicate<Train> condition) {
        return located.size() == 1 && anyTrain(condition);
    }

    boolean inAnyAuthority() {
        return !trains.authorisedOn(vss).isEmpty();
    }

    boolean hasAuthority(Train train) {
        return trains.authority(train).isPresent();
    }

    boolean aheadOfMuteTrainInItsAuthority() {
        return any(trains.authorisedOn(vss), train -> !train.connected() && isAheadOf(train));
    }

    /** In the first run only, or #4B and another train's #1B would undo each other for ever. */
    boolean aheadOfReconnectingTrainUnderFullSupervision() {
        return event.runsDone == 0
                && trains.authorisedOn(vss).stream()
                        .anyMatch(train -> reconnects(train)
                                && facesItsAuthority(train)
                                && isAheadOf(train)
                                && trains.fullSupervisionSpan(train).contains(vss));
    }

    private boolean facesItsAuthority(Train train) {
        return trains.authority(train)
                .filter(authority -> authority.heading() == train.location().heading())
                .isPresent();
    }

    // For a VSS in the train's authority, which begins at its rear.
    private boolean isAheadOf(Train train) {
        return !train.location().span().contains(vss);
    }

    boolean reconnects(Train train) {
        return event.heardFrom(train).filter(Event.Heard::reconnects).isPresent();
    }

    boolean cameFromOccupiedVss(Train train) {
        return event.trainsFromOccupiedVss.contains(train.id());
    }

    /** Behind the unknown stretch of its restored location lies a free VSS on an occupied TTD. */
    boolean nothingCanHaveFollowed(Train train) {
        Location location = train.location();
        int behind = location.behind(vss);
        while (location.span().contains(behind) && stateBefore(behind) == VssState.UNKNOWN) {
            behind = location.behind(behind);
        }
        return line.isOnOccupiedTtd(behind) && stateBefore(behind) == VssState.FREE;
    }

    private VssState stateBefore(int other) {
        return event.statesBefore.getOrDefault(other, line.state(other));
    }

    /** In the first run only, or #7A would for ever undo #11B for a train that is left alone on the VSS. */
    boolean inLocationJustMemorised() {
        return event.runsDone == 0 && event.memorised.contains(vss);
    }

    boolean sharesAVss(Train train) {
        Span span = train.location().span();
        for (int own = span.low(); own <= span.high(); own++) {
            if (trains.locatedOn(own).size() > 1) {
                return true;
            }
        }
        return false;
    }

    /** Such a timer has expired, and all between is free or unknown; but for a ghost's, also on occupied TTDs. */
    boolean clearPathTo(VssTimer kind) {
        Event.Expiry expiry = event.expiry;
        return expiry != null && expiry.kind() == kind && expiry.clearPath().contains(vss);
    }

    boolean onTtdOfExpiredTimer() {
        return expiredOn(line.wholeTtdOf(vss));
    }

    boolean propagationReachesRear(Train train) {
        int rear = train.location().rear();
        int behind = train.location().behind(rear);
        // A train that is inside a ghost's TTD has swept what lies behind it there.
        return event.unknownByPropagation.contains(behind) || (expiredOn(Span.of(behind)) && !expiredOn(Span.of(rear)));
    }

    private boolean expiredOn(Span place) {
        Event.Expiry expiry = event.expiry;
        return expiry != null && expiry.origin().overlaps(place);
    }

    boolean passesShadowCheckA(Train train) {
        int ttd = ttdBehind(train);
        return event.heardFrom(train)
                .filter(heard -> knowledge.shadow().timerAWasRunning(ttd, heard.report()))
                .filter(heard -> knowledge.shadow().rearIsWithinTimerA(ttd, heard))
                .isPresent();
    }

    boolean passesShadowCheckB(Train train) {
        int ttd = ttdBehind(train);
        return knowledge.shadow().timerBIsRunning(ttd, train) && !line.isOccupied(ttd);
    }

    // Where there is none, no timer has this number.
    private int ttdBehind(Train train) {
        return train.location().behind(line.ttdOf(vss));
    }

    // A stream would cost more than the question, which every report asks many times.
    private static boolean any(List<Train> trains, Predicate<Train> condition) {
        for (int i = 0; i < trains.size(); i++) {
            if (condition.test(trains.get(i))) {
                return true;
            }
        }
        return false;
    }
}
