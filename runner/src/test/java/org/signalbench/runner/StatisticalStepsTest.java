package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.signalbench.sut.kernel.Implementations;
import org.signalbench.sut.kernel.Reply;
import org.signalbench.sut.kernel.Subsystem;
import org.signalbench.sut.kernel.SubsystemType;

class StatisticalStepsTest extends InProject {
    private static final String LEAVING = " runs the probability of leaving the reported interval is ";
    private static final String SURELY = " with 95 % confidence";

    // Within 200 m the bound breaks in about a third of all runs.
    private static final String ERRING = """
            Given train A runs at 720 km/h
            And the odometer of train A errs at random by up to 20 %
            When 1 s passes
            """;

    private static Cases cases() {
        return new Cases(PositioningStepsTest.LOCATED);
    }

    @Test
    void tooFewRunsAndRunsThatShowNothingAreInconclusive() {
        cases().add("Then over 100" + LEAVING + "below 0.001" + SURELY, "at most 0.03622.\nThat takes 3688 runs")
                .add("Then over at most 100" + LEAVING + "below 0.01" + SURELY, "Too few runs to decide")
                .add(ERRING + "Then over 20" + LEAVING + "below 0.33" + SURELY, "Give more runs")
                .add(
                        "Then over 100 runs the probability of passing the danger point is below 0.5" + SURELY,
                        "No monitor watched whether a train passes the danger point")
                .add(
                        "Then over 9 runs the probability that \"train B has missed no balise\" is below 0.9" + SURELY,
                        "No step has said that train B")
                .allEnd("inconclusive", project);
    }

    @Test
    void aFalseClaimFailsAndSoDoesAnyOtherFaultInAnyRun() {
        String waits = "\"train A really stands at 900 m within 5 s\"";

        cases().add(ERRING + "Then over 100" + LEAVING + "below 0.05" + SURELY, "To replay it")
                .add(ERRING + "Then over at most 1000000" + LEAVING + "below 0.05" + SURELY, "It first happened in run")
                .add("Then over 100" + LEAVING + "above 0.5" + SURELY, "none of 100 runs")
                .add(
                        "Given the GNSS receiver of train A fails at 360/h and is repaired at 0/h\nWhen 1 s passes\n"
                                + "Then train A is with a GNSS fix\nAnd over 200" + LEAVING + "below 0.5" + SURELY,
                        "Then train A is with a GNSS fix\nExpected: train A has a GNSS fix")
                .add(
                        "When the odometer of train A fails\nThen over 9 runs the probability that " + waits
                                + " is below 0.9" + SURELY,
                        "it never happens that the true position is outside")
                .add(
                        "Then over 9" + LEAVING + "below 0.5" + SURELY + "\nWhen the odometer of train A fails\n"
                                + "And 5 s pass\nThen train A has missed no balise",
                        "And 5 s pass\nExpected: it never happens")
                .allEnd("failed", project);
    }

    @Test
    void anyNumberOfThreadsGivesTheSameReportAndItsSeedReplaysTheBadRun() {
        Cases cases = cases().add(ERRING + "Then over at most 900" + LEAVING + "between 0.1 and 0.6" + SURELY, "");
        Outcome alone = cases.run(project, "--threads", "1");
        String statistics = alone.attachment(0, "Statistics");
        String histogram = alone.attachment(0, "Histogram");
        Matcher bad = Pattern.compile("run (\\d+) \\(seed (\\d+)\\)").matcher(statistics);
        assertThat(alone.exit()).isZero();
        assertThat(bad.find()).isTrue();
        String trace = alone.attachment(0, "Run " + bad.group(1) + ": Message trace");

        Outcome together = cases.run(project, "--threads", "5");
        assertThat(together.attachment(0, "Statistics")).isEqualTo(statistics);
        assertThat(together.attachment(0, "Histogram")).isEqualTo(histogram);

        assertThat(cases.run(project, "--seed", bad.group(2)).attachment(0, "Message trace"))
                .isEqualTo(trace)
                .contains("expected breach");
    }

    @Test
    void eachRunUsesTheImplementationUnderTestAndHandsItBack() {
        AtomicInteger started = new AtomicInteger();
        AtomicInteger stopped = new AtomicInteger();
        project.testing(new Implementations() {
            @Override
            public <C, I, O> Subsystem<I, O> start(SubsystemType<C, I, O> type, C config) {
                started.incrementAndGet();
                return new Silent<>(stopped);
            }
        });

        cases().add("Then over 30" + LEAVING + "below 0.5" + SURELY, "it happened in 30 of 30 runs")
                .allEnd("failed", project);

        // The scenario's own run, the thirty, and the replay of the first.
        assertThat(started).hasValue(32);
        assertThat(stopped).hasValue(32);
    }

    @Test
    void aSecondClaimRepeatsTheStepsBetweenTheTwoAsWell() {
        String noFix = "Then over 20 runs the probability that \"train A is without a GNSS fix\" is ";

        cases().add(
                        noFix + "below 20 %" + SURELY + "\nWhen the GNSS receiver of train A fails\nAnd 1 s passes\n"
                                + noFix + "above 8e-1" + SURELY,
                        "")
                .allEnd("passed", project);
    }

    @Test
    void aClaimThatMakesNoSenseIsRefused() {
        String that = "Then over 9 runs the probability that \"%s\" is below 0.5 with 95 %% confidence";

        cases().add("Then over 0" + LEAVING + "below 0.5" + SURELY, "0 is not a number of runs")
                .add("Then over 5,000" + LEAVING + "below 0.5" + SURELY, "5,000 is not a number of runs")
                .add("Then over 9" + LEAVING + "below 0" + SURELY, "0 cannot be the limit of a probability")
                .add("Then over 9" + LEAVING + "below 2" + SURELY, "2 cannot be the limit of a probability")
                .add("Then over 9" + LEAVING + "between 0.5 and 0.4" + SURELY, "no probability lies between")
                .add("Then over 9" + LEAVING + "below 0.5 with 100 % confidence", "100 % cannot be a confidence level")
                .add("Then over 9 runs the probability of rain is below 0.5" + SURELY, "\"rain\" is not a hazard")
                .add(that.formatted("it rains"), "undefined step: it rains")
                .add(that.formatted("1 s passes"), "not a check of one run")
                .add(that.formatted("train A has missed balise V9"), "\"V9\" is not a balise")
                .add(that.formatted("the on-board is in mode FS"), "this step needs the on-board")
                .allAreRefused(project);
    }

    private record Silent<I, O>(AtomicInteger stopped) implements Subsystem<I, O> {
        @Override
        public Reply<O> input(long timeMs, I message) {
            return advance(timeMs);
        }

        @Override
        public Reply<O> advance(long timeMs) {
            return new Reply<>(List.of(), List.of());
        }

        @Override
        public void stop() {
            stopped.incrementAndGet();
        }
    }
}
