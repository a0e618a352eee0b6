package org.signalbench.sut.rbc;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.etcs.Stamp;
import org.signalbench.sut.etcs.TrackPacket;
import org.signalbench.sut.track.Itinerary;

/** What the RBC tells trains, the VSS logic and the signaller. */
public sealed interface RbcOutput {
    String train();

    record Granted(MovementAuthority authority) implements RbcOutput {
        @Override
        public String train() {
            return authority.train();
        }
    }

    /** To a train's on-board unit. */
    record Telegram(
            String train,
            long issuedMs,
            List<TrackPacket> packets,
            @Nullable Stamp stamp) implements RbcOutput {}

    /** {@code detail} is for people, and may be empty. */
    record ToSignaller(String train, News news, String detail) implements RbcOutput {}

    /** What the signaller is told about a train. Steps spell it in lower case, with spaces. */
    enum News {
        EMERGENCY_RECEIVED,
        REVOCATION_RECEIVED,
        EMERGENCY_REMAINS,
        EMERGENCY_CALL,
        ALERT_BRAKING,
        SHORTENING_ACCEPTED,
        SHORTENING_REFUSED,
        TEXT_MESSAGE,
        TEXT_READ,
        UNSUITABLE_TRACK,
        INTEGRITY_LOST,
        SHUNTING_REFUSED
    }
    /** A route leads the train off its way. Later positions and authorities count along the new one. */
    record Diverted(String train, Itinerary itinerary) implements RbcOutput {}

    /** To the interlocking: this train is the first that may run into the route, or was the last. */
    record RouteInUse(String train, String route, boolean inUse) implements RbcOutput {}

    /** The train has given its authority up. */
    record Withdrawn(String train) implements RbcOutput {}
}
