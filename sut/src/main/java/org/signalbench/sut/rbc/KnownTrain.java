package org.signalbench.sut.rbc;

import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.track.Stretch;
import org.signalbench.sut.track.Way;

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

    /** Whether the train has said that its authority, as it is now, has arrived. */
    boolean authorityReceived;

    /** Whether the position was reported in the present mission. An older one only keeps other trains away. */
    boolean located;

    /** The block for which the driver has confirmed that the track ahead is free. */
    @Nullable
    String blockSeenFree;

    /** The way along which its positions count. */
    Way way;

    /** The stretch in which it may be shunting, in either direction. */
    @Nullable
    Stretch reserved;

    final Wake wake = new Wake();

    /** The reasons for which dialogues keep all authorities from the train. */
    final Set<String> holds = new HashSet<>();

    KnownTrain(String id, Way way) {
        this.id = id;
        this.way = way;
    }

    /** The end of its full supervision, unless it has certainly run past that. */
    OptionalDouble supervisedToM(PositionReport at) {
        return authority != null
                        && authority.kind() == MovementAuthority.Kind.FULL_SUPERVISION
                        && at.heading().distanceM(at.minSafeFrontM(), authority.endM()) >= 0
                ? OptionalDouble.of(authority.endM())
                : OptionalDouble.empty();
    }

    /** How far ahead of this train the other one ends: negative if it is behind, and empty if it is off this way. */
    OptionalDouble distanceToM(KnownTrain other) {
        PositionReport own = Objects.requireNonNull(position);
        PositionReport its = Objects.requireNonNull(other.position);

        OptionalDouble farEndM =
                way.positionOf(other.way, facesLike(other) ? its.frontM() : its.assumedRearM(), its.heading());
        return farEndM.isEmpty()
                ? farEndM
                : OptionalDouble.of(own.heading().distanceM(own.frontM(), farEndM.getAsDouble()));
    }

    /** A train behind does not count, even if it follows on sight with an authority that reaches past this one. */
    boolean mayHaveAhead(KnownTrain other) {
        if (other.id.equals(id)) {
            return false;
        }
        OptionalDouble aheadM = distanceToM(other);
        return (aheadM.isPresent() ? aheadM.getAsDouble() >= 0 : !other.follows(this)) || other.mayHaveRunPast(this);
    }

    // Since its last report, a train may have run to anywhere in its full supervision.
    private boolean mayHaveRunPast(KnownTrain other) {
        PositionReport its = Objects.requireNonNull(other.position);
        if (authority == null || authority.kind() != MovementAuthority.Kind.FULL_SUPERVISION || !facesLike(other)) {
            return false;
        }
        double frontM = way.positionOf(other.way, its.frontM(), its.heading()).orElseThrow();
        return authority.heading().distanceM(frontM, authority.endM()) > 0;
    }

    private boolean follows(KnownTrain other) {
        return facesLike(other) && distanceToM(other).orElse(-1) > 0;
    }

    /** Whether the other train's front is on this way, and faces as this train does. */
    boolean facesLike(KnownTrain other) {
        PositionReport its = Objects.requireNonNull(other.position);
        if (way.equals(other.way)) {
            return its.heading() == Objects.requireNonNull(position).heading();
        }
        return way.headingOf(other.way.spotAt(its.frontM(), its.heading()))
                .equals(Optional.of(Objects.requireNonNull(position).heading()));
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
