package org.signalbench.sut.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DynamicsTest {
    private final Dynamics train =
            new Dynamics(new Performance(0.5, new Brake(0.8, 500, 1_000), new Brake(1.25, 1_000, 2_000)));

    private double run(double seconds, double gradientPermille) {
        double metres = 0;
        for (long step = Math.round(seconds * 10); step > 0; step--) {
            metres += train.advance(100, gradientPermille);
        }
        return metres;
    }

    @Test
    void tractionAcceleratesEvenly() {
        train.setTraction(1);

        // 0.5 × 40² / 2
        assertThat(run(40, 0)).isCloseTo(400, within(1e-6));
        assertThat(train.speedMps()).isCloseTo(20, within(1e-9));
    }

    @Test
    void theEmergencyBrakeWaitsBuildsUpAndStops() {
        train.setSpeedMps(20);
        train.setEmergencyBrake(true);

        assertThat(run(1, 0)).isCloseTo(20, within(1e-9));
        // 20 × 2 − 1.25 × 2² / 6, which leaves 20 − 1.25 m/s
        assertThat(run(2, 0)).isCloseTo(39.1667, within(0.002));
        // 18.75² / 2.5
        assertThat(run(60, 0)).isCloseTo(140.625, within(1e-6));
        assertThat(train.speedMps()).isZero();
    }

    @Test
    void aBrakeMayComeOnInsideAStep() {
        Dynamics abrupt = new Dynamics(new Performance(0, new Brake(1, 40, 0), new Brake(1, 0, 0)));
        abrupt.setSpeedMps(10);
        abrupt.setServiceBrake(1);

        abrupt.advance(100, 0);

        assertThat(abrupt.speedMps()).isCloseTo(9.94, within(1e-9));
    }

    @Test
    void halfTheServiceBrakeBuildsUpInHalfTheTime() {
        train.setSpeedMps(20);
        train.setServiceBrake(0.5);

        run(11, 0);

        // 0.4 × 0.5 / 2 while it builds up, then 0.4 × 10
        assertThat(train.speedMps()).isCloseTo(15.9, within(1e-9));
    }

    @Test
    void aFailedServiceBrakeOnlyCutsTheTraction() {
        train.setSpeedMps(20);
        train.setTraction(1);
        train.setServiceBrakeFailed(true);
        train.setServiceBrake(1);

        assertThat(run(10, 0)).isCloseTo(200, within(1e-6));

        train.setEmergencyBrake(true);
        assertThat(run(60, 0)).isCloseTo(199.7917, within(0.002));
    }

    @Test
    void theTwoBrakesDoNotAddUp() {
        train.setSpeedMps(30);
        train.setServiceBrake(1);
        train.setEmergencyBrake(true);
        run(3, 0);
        double before = train.speedMps();

        run(4, 0);

        assertThat(before - train.speedMps()).isCloseTo(5, within(1e-9));
    }

    @Test
    void aReleasedBrakeHasItsWholeDelayAgain() {
        train.setSpeedMps(20);
        train.setEmergencyBrake(true);
        run(3, 0);
        train.setEmergencyBrake(false);
        train.setEmergencyBrake(true);

        assertThat(run(1, 0)).isCloseTo(18.75, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"-10, 4.905", "10, -4.905"})
    void anUnbrakedTrainRollsDownhill(double permille, double metres) {
        // 0.0981 × 10² / 2
        assertThat(run(10, permille)).isCloseTo(metres, within(1e-6));
    }

    @Test
    void aBrakeHoldsATrainOnlyOnAGradientThatItIsStrongEnoughFor() {
        train.setServiceBrake(1);
        run(2, 0);

        assertThat(run(10, -81)).isZero();
        // (0.981 − 0.8) × 10² / 2
        assertThat(run(10, -100)).isCloseTo(9.05, within(1e-6));
    }
}
