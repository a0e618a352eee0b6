package org.signalbench.sut.interlocking;

import java.util.List;
import java.util.Map;
import org.signalbench.sut.routes.RoutePlan;
import org.signalbench.sut.track.Layout;
import org.signalbench.sut.track.Lie;

/**
 * A station and how it starts. A zone counts as clear once it has been reported clear for {@code clearDelayMs}. A point
 * that is missing from {@code pointsDetected} starts with no detection.
 */
public record InterlockingConfig(
        Layout layout,
        RoutePlan plan,
        long clearDelayMs,
        long timedReleaseMs,
        Map<String, Lie> pointsDetected,
        List<String> zonesOccupied) {
    public static final long STANDARD_CLEAR_DELAY_MS = 2_000;
    public static final long STANDARD_TIMED_RELEASE_MS = 180_000;

    public InterlockingConfig {
        pointsDetected = Map.copyOf(pointsDetected);
        zonesOccupied = List.copyOf(zonesOccupied);
    }
}
