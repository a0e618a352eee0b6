package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.signalbench.runner.language.StepEntry;
import org.signalbench.runner.language.StepLanguage;
import org.signalbench.runner.language.TeamCode;
import org.signalbench.runner.language.Topic;

/** Writes docs/steps.md from the steps themselves, and fails if the committed page is another. */
class StepReferenceTest {
    @Test
    void theStepReferenceIsUpToDate() throws IOException {
        Path fresh = Files.createDirectories(Path.of("target")).resolve("steps.md");
        Files.writeString(fresh, page(new StepLanguage(TeamCode.NONE)));

        assertThat(Files.mismatch(Project.CHECKOUT.resolve("docs/steps.md"), fresh))
                .as("the first difference. To mend it: cp runner/target/steps.md docs/")
                .isEqualTo(-1);
    }

    private static String page(StepLanguage language) {
        StringBuilder page = new StringBuilder("""
                # Step reference

                Generated from the steps by `StepReferenceTest`. `signalbench steps WORD` searches the same list.
                Text in ( ) can be left out, a/b means a or b, and { } holds one of the [values](#values).
                """);
        Topic topic = null;
        for (StepEntry step : language.steps()) {
            if (!step.topic().equals(topic)) {
                topic = step.topic();
                page.append("\n## " + topic.name() + "\n\n" + topic.summary() + ". See [" + topic.page() + "]("
                        + topic.page() + ").\n");
                page.append("\n```gherkin\n" + topic.firstScenario() + "```\n");
            }
            page.append("\n**`" + step.pattern() + "`**  \n" + step.doc().meaning() + "\n");
            if (!step.example().equals(step.pattern())) {
                page.append("\n").append(step.example().replace("\n", "\n  ").indent(4));
            }
        }
        page.append("\n## Values\n\n| Value | Written as |\n|---|---|\n");
        language.parameterMeanings()
                .forEach(
                        (name, meaning) -> page.append("| `{" + name + "}` | " + meaning.replace("|", "\\|") + " |\n"));
        return page.toString();
    }
}
