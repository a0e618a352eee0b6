package org.signalbench.sut.onboard;

import java.util.List;
import org.signalbench.sut.etcs.TrackPacket;

/** What the on-board is told, by interface. */
public sealed interface OnboardInput
        permits DriverInput,
                TrainInput,
                OnboardInput.Odometer,
                OnboardInput.BaliseTelegram,
                OnboardInput.LoopTelegram,
                OnboardInput.RadioTelegram {
    /** The distance counts up while the train runs forwards, and down while it rolls back. The speed has no sign. */
    record Odometer(double distanceM, double speedKmh, double accelerationMps2) implements OnboardInput {}

    /** {@code odometerM} is the odometer's distance at the moment when the antenna was over the balise. */
    record BaliseTelegram(String balise, double odometerM, List<TrackPacket> packets) implements OnboardInput {}

    record LoopTelegram(List<TrackPacket> packets) implements OnboardInput {}

    record RadioTelegram(long issuedMs, List<TrackPacket> packets) implements OnboardInput {}
}
