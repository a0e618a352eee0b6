package org.signalbench.sut.etcs;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells new telegrams from those that the radio has repeated, or that a later one has overtaken. */
public final class Inbox {
    private final Map<String, Long> latestBySubject = new HashMap<>();
    private long latest;

    /** One with a subject is overtaken only by a later one on that subject. One with no stamp is always new. */
    public boolean isNew(@Nullable Stamp stamp) {
        return stamp == null
                || stamp.number()
                        > (stamp.subject() == null ? latest : latestBySubject.getOrDefault(stamp.subject(), 0L));
    }

    /** Whether nothing that was sent after it has been taken, on whatever subject. */
    public boolean isNewest(Stamp stamp) {
        return stamp.number() > latest;
    }

    /** One with no stamp counts as the latest. */
    public long numberOf(@Nullable Stamp stamp) {
        return stamp == null ? latest : stamp.number();
    }

    public void take(Stamp stamp) {
        latest = Math.max(latest, stamp.number());
        if (stamp.subject() != null) {
            latestBySubject.merge(stamp.subject(), stamp.number(), Math::max);
        }
    }
}
