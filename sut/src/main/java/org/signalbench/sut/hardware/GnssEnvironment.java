package org.signalbench.sut.hardware;

import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * How well GNSS works in one kind of surroundings.
 *
 * @param signals null where no signal ever arrives
 */
public record GnssEnvironment(String name, @Nullable Signals signals) {
    /**
     * What a receiver makes of the signals. It notices an outage, and does not notice a bias.
     *
     * @param protectionLevel drawn anew with each error, and never below 0
     * @param errorShare the true error's deviation as a share of the protection level
     * @param holdMs how long a protection level and an error last
     * @param bias drawn once for each spell of bias, and added to the error
     */
    public record Signals(
            Normal protectionLevel, double errorShare, long holdMs, Rates outages, Rates biasSpells, Normal bias) {}

    public record Normal(double meanM, double deviationM) {
        double drawM(Random random) {
            return meanM + deviationM * random.nextGaussian();
        }
    }
}
