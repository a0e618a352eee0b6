package org.signalbench.sut.onboard;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.PositionEstimate;
import org.signalbench.sut.etcs.Stamp;
import org.signalbench.sut.etcs.TrackPacket;

/** What the on-board is told, by interface. */
public sealed interface OnboardInput
        permits DriverInput,
                TrainInput,
                OnboardInput.Odometer,
                OnboardInput.BaliseTelegram,
                OnboardInput.LoopTelegram,
                OnboardInput.RadioTelegram,
                OnboardInput.RadioStatus {
    /**
     * The distance counts up while the train runs forwards, and down while it rolls back. The speed has no sign.
     *
     * @param location from the localisation unit, if the train has one. It replaces the on-board's own reckoning
     */
    record Odometer(
            double distanceM,
            double speedKmh,
            double accelerationMps2,
            @Nullable PositionEstimate location) implements OnboardInput {
        public Odometer(double distanceM, double speedKmh, double accelerationMps2) {
            this(distanceM, speedKmh, accelerationMps2, null);
        }
    }

    /** {@code odometerM} is the odometer's distance at the moment when the antenna was over the balise. */
    record BaliseTelegram(String balise, double odometerM, List<TrackPacket> packets) implements OnboardInput {}

    record LoopTelegram(List<TrackPacket> packets) implements OnboardInput {}

    /** One with no stamp is never taken for a repetition. */
    record RadioTelegram(
            long issuedMs,
            List<TrackPacket> packets,
            @Nullable Stamp stamp) implements OnboardInput {}

    /** The link counts as connected until the on-board is told otherwise. */
    record RadioStatus(boolean connected) implements OnboardInput {}
}
