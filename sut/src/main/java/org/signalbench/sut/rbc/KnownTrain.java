package org.signalbench.sut.rbc;

import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.etcs.PositionReport;

/** What the RBC knows about a train that has started a mission at some time. */
final class KnownTrain {
    enum Link {
        CONNECTED,
        MUTE,
        MISSION_ENDED
    }

    final String id;
    Link link = Link.CONNECTED;

    @Nullable
    PositionReport position;

    @Nullable
    MovementAuthority authority;

    /** Whether the position was reported in the present mission. An older one only keeps other trains away. */
    boolean located;

    /** The block for which the driver has confirmed that the track ahead is free. */
    OptionalInt blockSeenFree = OptionalInt.empty();

    KnownTrain(String id) {
        this.id = id;
    }

    /** The position on which an authority may be based. */
    Optional<PositionReport> connectedAt() {
        return link == Link.CONNECTED && located ? Optional.ofNullable(position) : Optional.empty();
    }
}
