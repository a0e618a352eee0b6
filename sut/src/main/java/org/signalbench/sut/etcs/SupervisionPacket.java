package org.signalbench.sut.etcs;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The packets that steer supervision. */
public sealed interface SupervisionPacket extends TrackPacket {
    record Linking(List<Link> links) implements SupervisionPacket {}

    record NewNationalValues(NationalValues values) implements SupervisionPacket {}

    /**
     * When to ask for a new authority.
     *
     * @param cycleMs the time between repetitions
     * @param curveLeadMs how long before the indication for the end of authority the request curve lies
     * @param timeOutLeadMs T_ARCRQST, how long before the authority runs out
     * @param balises ask at each of these
     * @param baliseCount ask once more balises than this have been passed since the last authority
     */
    record RequestParameters(
            long cycleMs,
            long curveLeadMs,
            long timeOutLeadMs,
            List<String> balises,
            @Nullable Integer baliseCount) implements SupervisionPacket {
        public static final RequestParameters STANDARD = new RequestParameters(10_000, 0, 0, List.of(), null);
    }
}
