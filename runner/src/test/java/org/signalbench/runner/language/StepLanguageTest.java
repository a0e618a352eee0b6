package org.signalbench.runner.language;

import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.messages.types.PickleStep;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.signalbench.reports.input.InputFile;
import org.signalbench.runner.gherkin.FeatureFile;
import org.signalbench.runner.gherkin.SuiteFile;
import org.signalbench.steps.bench.BenchSettings;
import org.signalbench.steps.fixtures.Fixtures;
import org.signalbench.sut.kernel.Implementations;

class StepLanguageTest {
    private static final StepLanguage LANGUAGE = new StepLanguage(TeamCode.NONE);

    static List<String> patterns() {
        return LANGUAGE.steps().stream().map(StepEntry::pattern).toList();
    }

    @ParameterizedTest
    @MethodSource("patterns")
    void theExampleIsThisStepAloneAndItsValuesCanBeRead(String pattern) {
        StepEntry entry = LANGUAGE.steps().get(patterns().indexOf(pattern));
        SuiteFile file = new SuiteFile(new InputFile(Path.of("example"), "example"), "example", "example", "");
        PickleStep step = FeatureFile.parse(file, "Feature:\nScenario:\n" + entry.example())
                .scenarios()
                .get(0)
                .pickle()
                .getSteps()
                .get(0);

        LANGUAGE.withBench(new BenchSettings(new Fixtures(List.of()), 1, Implementations.BUILT_IN), () -> {
            StepReader.Reading reading = new StepReader(LANGUAGE).read(step);

            assertThat(reading.refusal()).isNull();
            assertThat(reading.definition()).isSameAs(entry);
        });
    }

    @Test
    void onlyWordsThatEveryMatchHasAreUsedToRuleAStepOut() {
        assertThat(StepEntry.neededWords("the {x} red/green lamp is(n't very) lit"))
                .containsExactly("the", "lamp");
        assertThat(StepEntry.neededWords("^the (.*) lamp$")).isEmpty();
        assertThat(StepEntry.opening("the big red/green lamp")).isEqualTo("the big ");
        assertThat(StepEntry.opening("{x} is lit")).isEmpty();
        assertThat(StepEntry.opening("the lamp .* is lit$")).isEmpty();
    }

    /** A search shows a step without its neighbours. */
    @Test
    void noMeaningLeansOnAnother() {
        assertThat(LANGUAGE.steps()).noneMatch(step -> step.doc().meaning().startsWith("The same"));
    }

    /** The step reference holds their first scenarios, which {@code DocsTest} runs. */
    @Test
    void everyStepHasOneOfTheTopics() {
        assertThat(LANGUAGE.steps().stream().map(StepEntry::topic).distinct()).containsExactlyElementsOf(Topic.ALL);
    }

    @Test
    void everyParameterIsExplained() {
        assertThat(LANGUAGE.parameterMeanings()).doesNotContainValue("Your own");
    }

    @Test
    void whateverAStepNeedsSomeStepGives() {
        List<String> given = LANGUAGE.steps().stream()
                .flatMap(step -> List.of(step.doc().starts(), step.doc().provides()).stream())
                .flatMap(List::stream)
                .toList();

        assertThat(LANGUAGE.steps())
                .allSatisfy(step -> assertThat(given)
                        .containsAll(step.doc().needs())
                        .containsAll(step.doc().before())
                        .containsAll(step.doc().affects())
                        .containsAll(step.doc().excludes()));
    }
}
