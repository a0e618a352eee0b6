package org.signalbench.sut.vss;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.etcs.VssState;
import org.signalbench.sut.kernel.Outbox;

/** What the rules need to know about the one input or expiry that is being processed. */
final class Event {
    /** A position report. {@code minSafeRearM} is the confirmed rear end if it gives one, else the assumed one. */
    record Heard(PositionReport report, boolean reconnects, double minSafeRearM) {}

    /** An expired propagation timer, its VSSs, and those with a clear path to them. */
    record Expiry(VssTimer kind, Span origin, Span clearPath) {}

    final Outbox<VssOutput> out;
    final Set<String> trainsFromOccupiedVss = new HashSet<>();
    final Map<Integer, VssState> statesBefore = new HashMap<>();
    final Set<Integer> unknownByPropagation = new HashSet<>();

    /** The VSSs of a TTD that has turned occupied. */
    Span turnedOccupied = Span.EMPTY;

    /** The location of a train that has disconnected. */
    Span memorised = Span.EMPTY;

    @Nullable
    Heard heard;

    @Nullable
    Expiry expiry;

    int runsDone;

    Event(Outbox<VssOutput> out) {
        this.out = out;
    }

    Optional<Heard> heardFrom(Train train) {
        return Optional.ofNullable(heard).filter(it -> it.report().train().equals(train.id()));
    }
}
