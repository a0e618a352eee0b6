package org.signalbench.sut.rbc;

import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.etcs.PositionReport;

/** What the RBC knows about a train. */
final class KnownTrain {
    enum Link {
        CONNECTED,
        MUTE,
        MISSION_ENDED
    }

    final String id;
    Link link = Link.MISSION_ENDED;

    @Nullable
    PositionReport position;

    @Nullable
    MovementAuthority authority;

    /** Whether the position was reported in the present mission. An older one only keeps other trains away. */
    boolean located;

    /** The block for which the driver has confirmed that the track ahead is free. */
    OptionalInt blockSeenFree = OptionalInt.empty();

    /** The reasons for which dialogues keep all authorities from the train. */
    final Set<String> holds = new HashSet<>();

    KnownTrain(String id) {
        this.id = id;
    }

    /** The position on which an authority may be based. */
    Optional<PositionReport> connectedAt() {
        return link == Link.CONNECTED && located ? Optional.ofNullable(position) : Optional.empty();
    }

    /** The same, unless the train is to get no authority for now. */
    Optional<PositionReport> grantableAt() {
        return holds.isEmpty() ? connectedAt() : Optional.empty();
    }
}
