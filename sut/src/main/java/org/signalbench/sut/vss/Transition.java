package org.signalbench.sut.vss;

import static org.signalbench.sut.etcs.VssState.AMBIGUOUS;
import static org.signalbench.sut.etcs.VssState.FREE;
import static org.signalbench.sut.etcs.VssState.OCCUPIED;
import static org.signalbench.sut.etcs.VssState.UNKNOWN;
import static org.signalbench.sut.vss.VssTimer.DISCONNECT_PROPAGATION;
import static org.signalbench.sut.vss.VssTimer.GHOST_TRAIN_PROPAGATION;
import static org.signalbench.sut.vss.VssTimer.INTEGRITY_LOSS_PROPAGATION;

import java.util.List;
import java.util.Optional;
import org.signalbench.sut.etcs.VssState;

/** Table 2 of the principles. Of the rows that start from one state, the first that holds has priority. */
enum Transition {
    T1A(FREE, UNKNOWN),
    T1B(FREE, UNKNOWN),
    T1C(FREE, UNKNOWN),
    T1D(FREE, UNKNOWN),
    T1E(FREE, UNKNOWN),
    T1F(FREE, UNKNOWN),
    T2A(FREE, OCCUPIED),
    T3A(FREE, AMBIGUOUS),

    T4A(UNKNOWN, FREE),
    T4B(UNKNOWN, FREE),
    T12A(UNKNOWN, OCCUPIED),
    T12B(UNKNOWN, OCCUPIED),
    T5A(UNKNOWN, AMBIGUOUS),

    T7A(OCCUPIED, UNKNOWN),
    T6A(OCCUPIED, FREE),
    T8A(OCCUPIED, AMBIGUOUS),
    T8B(OCCUPIED, AMBIGUOUS),
    T8C(OCCUPIED, AMBIGUOUS),

    T9A(AMBIGUOUS, FREE),
    T10B(AMBIGUOUS, UNKNOWN),
    T10A(AMBIGUOUS, UNKNOWN),
    T11A(AMBIGUOUS, OCCUPIED),
    T11B(AMBIGUOUS, OCCUPIED);

    private static final List<Transition> BY_PRIORITY = List.of(values());

    private final VssState from;
    private final VssState to;

    Transition(VssState from, VssState to) {
        this.from = from;
        this.to = to;
    }

    private boolean holds(Situation vss) {
        return switch (this) {
            case T1A ->
                vss.firstFormOf1A()
                        ? vss.ttdOccupied() && (!vss.fullSupervisionOnTtd() || !vss.trainKnownOnTtd())
                        : vss.ghostEntersTtd();
            case T1B -> vss.ttdOccupied() && vss.aheadOfMuteTrainInItsAuthority();
            case T1C -> vss.ttdOccupied() && vss.clearPathTo(DISCONNECT_PROPAGATION) && vss.onTtdOfExpiredTimer();
            case T1D -> vss.ttdOccupied() && vss.clearPathTo(DISCONNECT_PROPAGATION) && !vss.inAnyAuthority();
            case T1E -> vss.ttdOccupied() && vss.clearPathTo(INTEGRITY_LOSS_PROPAGATION) && vss.onTtdOfExpiredTimer();
            case T1F -> vss.ttdOccupied() && vss.clearPathTo(GHOST_TRAIN_PROPAGATION) && !vss.onTtdOfExpiredTimer();
            case T2A -> vss.ttdOccupied() && vss.anyTrain(vss::cameFromOccupiedVss);
            case T3A -> vss.ttdOccupied() && vss.hasTrain();

            case T4A, T9A -> !vss.ttdOccupied();
            case T4B -> vss.aheadOfReconnectingTrainUnderFullSupervision();
            // A train whose length has changed is not integer.
            case T12A ->
                vss.soleTrain(train -> vss.reconnects(train)
                        && train.integer()
                        && vss.hasAuthority(train)
                        && vss.nothingCanHaveFollowed(train));
            case T12B -> vss.soleTrain(train -> vss.cameFromOccupiedVss(train) && !vss.reconnects(train));
            case T5A -> vss.hasTrain();

            case T7A -> vss.inLocationJustMemorised();
            // The locator lets only an integer train leave an occupied VSS. A free TTD is trusted [3.1.1.5].
            case T6A -> !vss.hasTrain() || !vss.ttdOccupied();
            case T8A -> vss.anyTrain(train -> !train.integer());
            case T8B -> vss.anyTrain(vss::propagationReachesRear);
            case T8C -> vss.anyTrain(vss::sharesAVss);

            case T10B -> vss.inLocationJustMemorised() && !vss.hasTrain();
            case T10A -> !vss.hasTrain();
            case T11A -> staysOccupied(vss) && vss.anyTrain(vss::passesShadowCheckA);
            case T11B -> staysOccupied(vss) && vss.anyTrain(vss::passesShadowCheckB);
        };
    }

    /** An integer train, alone. Asking all of #8 keeps a VSS from going to and fro between #8 and #11. */
    private static boolean staysOccupied(Situation vss) {
        return !T8A.holds(vss) && !T8B.holds(vss) && !T8C.holds(vss);
    }

    static Optional<Transition> firstThatHolds(VssState state, Situation vss) {
        for (Transition transition : BY_PRIORITY) {
            if (transition.from == state && transition.holds(vss)) {
                return Optional.of(transition);
            }
        }
        return Optional.empty();
    }

    /** Such as "#7A". */
    String label() {
        return "#" + name().substring(1);
    }

    VssState to() {
        return to;
    }

    boolean isPropagation() {
        return this == T1C || this == T1D || this == T1E || this == T1F;
    }
}
