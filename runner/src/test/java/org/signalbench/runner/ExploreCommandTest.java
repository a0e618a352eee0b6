package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.signalbench.steps.explore.atp.AtpModel;
import org.signalbench.steps.explore.search.Budget;
import org.signalbench.steps.explore.search.Ending;
import org.signalbench.steps.explore.search.Property;
import org.signalbench.steps.explore.search.Result;
import org.signalbench.steps.explore.search.Search;
import org.signalbench.sut.atp.AtpConfig;
import org.signalbench.sut.kernel.Implementations;

/** Nothing but a search that finished reads as a proof, in the terminal or in a scenario. */
class ExploreCommandTest extends InProject {
    private static final String PROVES = "Then the search proves that it never happens that ";
    private static final String SHORT_ATP =
            "Given the ATP's warning time is 1 s\nAnd the ATP's tolerance period is 1 s\n";

    @Test
    void aSearchThatFinishesGivesItsSizeAndWritesNothing() {
        project.write("quick.yaml", "warning_ms: 1000\ntolerance_ms: 1000\n");

        Outcome outcome = project.signalbench("explore", "atp", "--settings", "quick.yaml");

        assertThat(outcome.exit()).isZero();
        assertThat(outcome.out())
                .contains(
                        "warning 1 s",
                        "The search finished",
                        "never  the subsystem is deadlocked",
                        "Every rule fired.");
        assertThat(project.path("counterexamples")).doesNotExist();
    }

    // One move reaches 5 signals, 19 speeds and the brake: 25 states. The start has 32 moves.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --depth 1  | limit of depth: 1 state, 32 moves, depth 1, 25 more states reached
            --states 3 | limit of states: 3 states, 96 moves, depth 1
            --memory 1 | limit of memory
            """)
    void aSearchThatIsCutShortProvesNothing(String limit, String ending) {
        Outcome outcome = project.signalbench(("explore atp " + limit).split(" "));

        assertThat(outcome.exit()).isOne();
        assertThat(outcome.out())
                .contains(ending, "It proves nothing", "INCONCLUSIVE")
                .doesNotContain("never", "cannot fire");
    }

    @Test
    void aSearchStopsWhenItsTimeIsUp() {
        Budget none = new Budget(Budget.MOST_STATES, Integer.MAX_VALUE, Duration.ZERO, Budget.MOST_BYTES);

        Result result =
                Search.of(new AtpModel(Implementations.BUILT_IN, AtpConfig.STANDARD), none, Set.of(), extent -> {});

        assertThat(result.ending()).isEqualTo(Ending.TIME);
        assertThat(result.answer(Property.NO_RETURN)).isEqualTo(Result.Answer.UNDECIDED);
    }

    @Test
    void eachCheckIsInconclusiveAfterASearchThatWasCutShort() {
        String cut = SHORT_ATP + "When the ATP is explored with at most 1 move\n";

        Outcome outcome = run(
                cut + PROVES + "\"a reset gets the wrong answer\"",
                cut + PROVES + "\"the subsystem is deadlocked\"",
                cut + "Then the search finds that \"a reset gets the wrong answer\"",
                cut + "Then the search fires every rule",
                cut + "Then the search fires every rule but \"5 moving\"");

        assertThat(outcome.scenarios("verdict")).hasSize(5).containsOnly("inconclusive");
        assertThat(outcome.scenarios("message"))
                .allMatch(message -> message.contains("cut short at its limit of depth"));
    }

    @Test
    void eachCheckCanFail() {
        String whole = SHORT_ATP + "When the ATP is explored\n";

        Outcome outcome = run(
                "Given the layout \"one-ttd-line\"\nWhen the VSS logic is explored with at most 6 moves\n" + PROVES
                        + "\"a train stands on a free VSS\"",
                whole + "Then the search finds that \"a reset gets the wrong answer\"",
                whole + "Then the search fires every rule but \"5 moving\"",
                "Given the layout \"fork\"\nAnd the interlocking's clear delay is 0 s\nAnd the interlocking's timed release takes 4 s\n"
                        + "When the interlocking is explored with 1 train and faults, at most 3000 states\n" + PROVES
                        + "\"a signal shows proceed over an occupied zone\"");

        assertThat(outcome.scenarios("verdict")).hasSize(4).containsOnly("failed");
        assertThat(outcome.attachment(0, "Counterexample: a train stands on a free VSS"))
                .contains("Then VSS12 is not free");
    }

    @Test
    void aBreachThatNoMonitorWatchesIsNotRuledOut() {
        assertThat(run("When 1 s passes\nThen the breach \"two trains collide\" has not occurred")
                        .scenarios("verdict"))
                .containsExactly("inconclusive");
    }

    @Test
    void anOutsideImplementationIsNotSearched() {
        String sut = "atp=python3 '" + Project.CHECKOUT.resolve("examples/python/atp.py") + "'";
        project.write(
                FEATURE,
                feature(SHORT_ATP + "When the ATP is explored\n" + PROVES + "\"the subsystem is deadlocked\""));

        Outcome step = project.run("--sut", sut);
        Outcome command = project.signalbench("explore", "atp", "--sut", sut);

        assertThat(step.scenarios("verdict")).containsExactly("inconclusive");
        assertThat(step.scenarios("message").get(0)).contains("outside implementation");
        assertThat(command.exit()).isOne();
        assertThat(command.out()).contains("Nothing was searched", "INCONCLUSIVE");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            atp junction                     | LAYOUT: this has no meaning for atp
            railway --depth 3                | --depth: this has no meaning for railway
            vss --trains 0                   | --trains: 0 is out of range
            vss --property nonsense          | a VSS of a free TTD is not free
            --settings strict                | --settings: this belongs to one subsystem
            interlocking three-ttd-line      | has no route
            interlocking broken.yaml         | broken.yaml:2:
            railway tiny.yaml                | no room for a train
            vss --out broken.yaml/here       | no folder can be made
            atp --sut vss=true               | does not start the vss
            """)
    void badInputIsRefusedWithItsPlace(String arguments, String problem) {
        project.write("broken.yaml", "line:\n  - {id: T1, length_m: long}\n")
                .write("tiny.yaml", "line:\n  - {id: T1, length_m: 300}\n");

        Outcome outcome = project.signalbench(("explore " + arguments).split(" "));

        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err()).contains(problem);
        assertThat(outcome.out()).isEmpty();
    }

    @Test
    void badStepsAreRefusedBeforeAnySearch() {
        String check = PROVES + "\"the subsystem crashes\"";

        Outcome outcome = run(
                "When the interlocking is explored\n" + check,
                "When the ATP is explored with 2 trains\n" + check,
                "When the ATP is explored with 2 wagons\n" + check,
                "When the ATP is explored\n" + PROVES + "\"conflicting routes are formed\"",
                "When the ATP is explored\nAnd the ATP's warning time is 1 s\n" + check);

        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err())
                .contains(
                        "needs a layout",
                        "has no trains",
                        "is not a bound",
                        "nothing that a search of the ATP",
                        "too late");
    }

    private Outcome run(String... scenarios) {
        return project.write(FEATURE, feature(scenarios)).run();
    }

    private static String feature(String... scenarios) {
        return IntStream.range(0, scenarios.length)
                .mapToObj(i -> "Scenario: S" + i + "\n" + scenarios[i] + "\n")
                .collect(Collectors.joining("", "@req:A\nFeature: F\n", ""));
    }
}
