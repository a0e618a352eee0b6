package org.signalbench.sut.braking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds the closed form against a plain integration that shares no code with it. */
class CurvePropertyTest {
    private static final double TARGET_M = 6_000;
    private static final double STEP_M = 0.05;
    private static final double SECTION_M = 400;

    private record Case(
            double lengthM,
            double stepKmh,
            double slowMps2,
            double fastMps2,
            List<Double> permille,
            double slipperyFromM,
            double targetKmh) {
        static Case random(long seed) {
            Random random = new Random(seed);
            return new Case(
                    random.nextDouble(20, 1_000),
                    random.nextDouble(10, 150),
                    random.nextDouble(0.6, 1.5),
                    random.nextDouble(0.6, 1.5),
                    random.doubles(20, -35, 35).boxed().toList(),
                    random.nextDouble(3_000, 7_000),
                    random.nextBoolean() ? 0 : random.nextDouble(1, 100));
        }

        Approach approach() {
            StepTable mps2 = new StepTable(List.of(stepKmh), List.of(slowMps2, fastMps2));
            StepTable one = StepTable.constant(1);
            BrakeModel brakes = new BrakeModel.Gamma(List.of(new BrakeModel.Table(
                    Set.of(), mps2, mps2, List.of(new BrakeModel.DryFactor(100, one)), one, 2, 3)));
            List<TrackConditions.Slope> slopes = IntStream.range(0, permille.size())
                    .mapToObj(i -> new TrackConditions.Slope(i * SECTION_M, (i + 1) * SECTION_M, permille.get(i)))
                    .toList();
            return new Braking(
                            new BrakingTrain(
                                    BrakePosition.FREIGHT_P, lengthM, 160, null, 1, true, false, false, brakes),
                            BrakingRules.STANDARD,
                            new TrackConditions(
                                    slopes,
                                    List.of(new TrackConditions.Slippery(slipperyFromM, slipperyFromM + 300)),
                                    List.of()))
                    .approach(
                            targetKmh == 0
                                    ? Target.supervisedLocation(TARGET_M)
                                    : Target.speedDecrease(TARGET_M, targetKmh));
        }

        double deceleration(double frontM, double kmh) {
            double lowest = Double.POSITIVE_INFINITY;
            for (int i = (int) ((frontM - lengthM) / SECTION_M); i <= frontM / SECTION_M; i++) {
                lowest = Math.min(lowest, permille.get(i));
            }
            double brake = kmh <= stepKmh ? slowMps2 : fastMps2;
            boolean slippery = frontM > slipperyFromM && frontM - lengthM < slipperyFromM + 300;
            return (slippery ? Math.min(brake, 0.7) : brake) + 9.81 * lowest / (lowest > 0 ? 1150 : 1020);
        }

        /** Walks from the target, forwards or backwards, to the place where the curve has this speed. */
        double integrateTo(double kmh) {
            double squared = targetKmh == 0 ? 0 : Math.pow((targetKmh + 7.5) / 3.6, 2);
            double wanted = Math.pow(kmh / 3.6, 2);
            double stepM = wanted > squared ? -STEP_M : STEP_M;
            double frontM = TARGET_M;
            while ((squared - wanted) * stepM > 0) {
                squared -= 2 * deceleration(frontM + stepM / 2, Math.sqrt(squared) * 3.6) * stepM;
                frontM += stepM;
            }
            return frontM;
        }
    }

    @Property(seed = "1997", tries = 150)
    void theClosedFormAgreesWithIntegration(@ForAll long seed) {
        Case given = Case.random(seed);
        Approach approach = given.approach();
        for (double kmh : List.of(given.targetKmh(), given.targetKmh() + 20, 160.0)) {
            assertThat(approach.curveM(kmh))
                    .as("%s at %s km/h", given, kmh)
                    .isCloseTo(given.integrateTo(kmh), within(0.25));
        }
    }

    @Property(seed = "1998", tries = 150)
    void aTrainMeetsTheLimitsInOrderAndIsShownItsOwnSpeedOnThem(@ForAll long seed) {
        Approach approach = Case.random(seed).approach();
        Motion motion = Motion.of(140, new Random(seed).nextDouble(-1, 1));
        Limits limits = approach.limits(motion);

        assertThat(List.of(
                        limits.indicationM(),
                        limits.permittedM(),
                        limits.warningM(),
                        limits.serviceBrakeM(),
                        limits.emergencyBrakeM(),
                        approach.curveM(140),
                        TARGET_M))
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(approach.permittedKmh(limits.permittedM(), motion)).isCloseTo(140, within(1e-6));
        assertThat(approach.interventionKmh(limits.serviceBrakeM(), motion)).isCloseTo(140, within(1e-6));
    }
}
