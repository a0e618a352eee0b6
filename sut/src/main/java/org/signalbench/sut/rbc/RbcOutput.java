package org.signalbench.sut.rbc;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.etcs.Stamp;
import org.signalbench.sut.etcs.TrackPacket;

/** What the RBC tells trains and the VSS logic. */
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

    /** The train has given its authority up. */
    record Withdrawn(String train) implements RbcOutput {}
}
