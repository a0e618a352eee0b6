package org.signalbench.sut.braking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are worked out by hand from SUBSET-026 A.3.7 to A.3.9. */
class LambdaConversionTest {
    private static BrakeForce convert(
            BrakePosition position,
            double lengthM,
            double maxKmh,
            double percentage,
            BrakingRules.PassengerFactors sets) {
        BrakingTrain train = new BrakingTrain(
                position, lengthM, maxKmh, null, 0, true, true, false, new BrakeModel.Lambda(percentage));
        return LambdaConversion.convert(
                train,
                percentage,
                new BrakingRules.LambdaFactors(StepTable.constant(1), sets, StepTable.constant(1), 1),
                0);
    }

    @ParameterizedTest
    @CsvSource({
        "PASSENGER_P, 200, 5.02, 6.4", "PASSENGER_P, 900, 16.07, 24.6", "FREIGHT_P, 200, 5.02, 8.54",
                "FREIGHT_P, 900, 16.07, 27.93",
        "FREIGHT_G, 200, 12.2, 14.08", "FREIGHT_G, 900, 16.05, 27.93", "FREIGHT_P, 1000, 18.6, 31.7",
                "FREIGHT_G, 1500, 30.35, 55.8"
    })
    void buildUpTimes(BrakePosition position, double lengthM, double emergencyS, double serviceS) {
        BrakeForce force = convert(position, lengthM, 100, 100, null);

        assertThat(force.emergencyBuildUpS()).isCloseTo(emergencyS, within(1e-9));
        assertThat(force.serviceBuildUpS()).isCloseTo(serviceS, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "89.9, 0.451",
        "90, 0.37605",
        "100, 0.37605",
        "120, 0.409775",
        "150, 0.328475",
        "180, 0.318125",
        "200, 0.31345375"
    })
    void eachBandOfAWeakTrainEndsOnItsUpperSpeed(double kmh, double mps2) {
        assertThat(convert(BrakePosition.FREIGHT_P, 500, 200, 50, null).safe().at(kmh))
                .isCloseTo(mps2, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0.826, 1.0, 0.826", "0.626, 1.026, 0.6195", "0.5, 0.826, 0.413"})
    void aPassengerTrainBlendsItsTwoSets(double upToMps2, double fromMps2, double mps2) {
        var sets =
                new BrakingRules.PassengerFactors(StepTable.constant(1), StepTable.constant(0.5), upToMps2, fromMps2);

        assertThat(convert(BrakePosition.PASSENGER_P, 200, 160, 100, sets)
                        .safe()
                        .at(50))
                .isCloseTo(mps2, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "FREIGHT_P, 500, 100, 29.9, from 30 to 250",
        "FREIGHT_P, 500, 100, 250.1, from 30 to 250",
        "FREIGHT_P, 500, 201, 30, up to 200 km/h",
        "PASSENGER_P, 901, 200, 250, passenger trains up to 900 m",
        "FREIGHT_G, 1501, 100, 100, freight trains up to 1500 m"
    })
    void aTrainOutsideTheModelIsToldWhy(
            BrakePosition position, double lengthM, double maxKmh, double percentage, String why) {
        assertThatThrownBy(() -> convert(position, lengthM, maxKmh, percentage, null))
                .isInstanceOf(CurveError.class)
                .hasMessageContaining(why);
    }
}
