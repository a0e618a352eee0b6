package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.PositionEstimate;
import org.signalbench.sut.kernel.Implementations;
import org.signalbench.sut.kernel.Reply;
import org.signalbench.sut.kernel.Subsystem;
import org.signalbench.sut.kernel.SubsystemType;
import org.signalbench.sut.onboard.OnboardConfig;
import org.signalbench.sut.onboard.OnboardInput;
import org.signalbench.sut.rbc.RbcConfig;
import org.signalbench.sut.rbc.RbcInput;

/** The monitors of the whole railway against a subsystem that is wrong. The last step alone would pass. */
class FaultyRailwayTest extends InProject {
    private static final String AT_SIGNAL_H = """
            Given the layout "country-station"
            And train A of the type "reference" is placed at 2800 m
            And the whole railway runs with TTD blocks
            When train A wakes in level 3
            And 10 s pass
            """;

    @Test
    void anRbcThatIgnoresSignalsIsSeenBeforeAnyTrainMoves() {
        distort(config -> config instanceof RbcConfig rbc
                ? new RbcConfig(rbc.layout(), rbc.basis(), rbc.reachM(), rbc.muteMs())
                : config);
        expectFailure(AT_SIGNAL_H, "the authority of train A passes signal H at stop");
    }

    @Test
    void anRbcThatGrantsAPointWithNoRouteIsSeen() {
        distort(config -> config instanceof RbcConfig rbc
                ? new RbcConfig(rbc.layout(), rbc.basis(), rbc.reachM(), rbc.muteMs())
                : config);
        project.write("fixtures/layouts/bare.yaml", """
                sections:
                  - {id: west, length_m: 3000, detection: [TW]}
                  - {id: main, length_m: 600, detection: [TM]}
                  - {id: siding, length_m: 600, detection: [TS]}
                points:
                  - {id: P1, length_m: 50, detection: [TP]}
                connections:
                  - [west.b, P1.toe]
                  - [P1.normal, main.a]
                  - [P1.reverse, siding.a]
                """);
        expectFailure(AT_SIGNAL_H.replace("country-station", "bare"), "covers point P1, which is not locked normal");
    }

    @Test
    void anRbcThatTakesNothingBackLetsATrainPassTheSignal() {
        distort(input -> input instanceof RbcInput.SignalAspect aspect
                ? new RbcInput.SignalAspect(aspect.signal(), true)
                : input);
        expectFailure(AT_SIGNAL_H + """
                And route H-E1 has been set
                When point P1 loses its detection
                And the driver of train A ignores everything and gives full power
                And 40 s pass
                """, "train A passes signal H at stop");
    }

    @Test
    void anOnboardThatReportsAnotherPlaceThanItIsToldIsSeen() {
        distort(input -> input instanceof OnboardInput.Odometer reading
                ? new OnboardInput.Odometer(reading.distanceM(), 0, 0, new PositionEstimate(2700, 17, 2700))
                : input);
        expectFailure(AT_SIGNAL_H, "the front of train A is 100 m from where its on-board reports it");
    }

    @Test
    void anOnboardThatClaimsFullSupervisionWithNoAuthorityMayNotMove() {
        distort(config -> config instanceof OnboardConfig unit
                ? new OnboardConfig(unit.train(), unit.nationalValues(), Level.LEVEL_3, Mode.FS, unit.frontM())
                : config);
        expectFailure(AT_SIGNAL_H.replace("And 10 s pass", """
                And the radio link of train A is lost
                When train A runs at 10 km/h
                And 1 s passes"""), "beyond the danger point at 2800 m");
    }

    @Test
    void runsInWhichNoTrainMovesShowNothingAboutCollisions() {
        expect(
                "inconclusive",
                AT_SIGNAL_H + "Then over 100 runs the probability of a collision is below 0.1 with 95 % confidence\n",
                "No train has moved");
    }

    @Test
    void wakingAgainDoesNotReleaseTheBrakeOfTheAtp() {
        expect("inconclusive", """
                Given the layout "headway-line"
                And train A of the type "reference" is placed at 300 m
                And the ATP code is Speed40 from 0 m to 3000 m
                And the whole railway runs with VSS
                When train A wakes in level 0
                And 10 s pass
                And the driver of train A ignores everything and gives full power
                And 1 min passes
                And train A ends its mission
                And train A wakes in level 0
                """, "Reset the ATP before the train wakes again");
    }

    private void expectFailure(String steps, String message) {
        expect("failed", steps, message);
    }

    private void expect(String verdict, String steps, String message) {
        Outcome outcome = project.write(
                        FEATURE, "@req:A\nFeature: F\nScenario: S\n" + steps + "Then train A is really 200 m long\n")
                .run();
        assertThat(outcome.scenarios("verdict")).isEqualTo(List.of(verdict));
        assertThat(outcome.scenarios("message").get(0)).contains(message);
    }

    /** The fault sees the configuration and each input of every subsystem. */
    private void distort(UnaryOperator<Object> fault) {
        project.testing(new Implementations() {
            @Override
            public <C, I, O> Subsystem<I, O> start(SubsystemType<C, I, O> type, C config) {
                Subsystem<I, O> real = type.builtIn().apply(type.config().cast(fault.apply(config)));
                return new Subsystem<>() {
                    @Override
                    public Reply<O> input(long timeMs, I message) {
                        return real.input(timeMs, type.inputs().cast(fault.apply(message)));
                    }

                    @Override
                    public Reply<O> advance(long timeMs) {
                        return real.advance(timeMs);
                    }
                };
            }
        });
    }
}
