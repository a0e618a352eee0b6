package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.signalbench.reports.output.Folders;

class DocsTest {
    private static String page(String name) throws IOException {
        return Files.readString(Project.CHECKOUT.resolve(name));
    }

    private static List<MatchResult> find(String regex, String text) {
        return Pattern.compile(regex, Pattern.DOTALL).matcher(text).results().toList();
    }

    private static String block(String language, String page) throws IOException {
        return find("```" + language + "\n(.*?)```", page(page)).get(0).group(1);
    }

    @Test
    void eachTestThatTheListOfWrongVerdictsNamesExists() throws IOException {
        List<Path> tests = new ArrayList<>();
        for (String module : List.of("sut", "reports", "steps", "runner")) {
            tests.addAll(Folders.files(Project.CHECKOUT.resolve(module + "/src/test/java")));
        }

        assertThat(find("`(\\w+(?:Test|IT))\\.(\\w+)`", page("docs/wrong-verdicts.md")))
                .isNotEmpty()
                .allSatisfy(named -> assertThat(tests)
                        .as(named.group())
                        .filteredOn(file -> file.endsWith(named.group(1) + ".java"))
                        .anySatisfy(file -> assertThat(file).content().contains("void " + named.group(2) + "(")));
    }

    @Test
    void theExampleInTheReadmePassesWithTheExampleCampaign(@TempDir Path folder) throws IOException {
        Project project = new Project(folder)
                .write("features/a.feature", block("gherkin", "README.md"))
                .write("features/requirements.yaml", page("features/atp/requirements.yaml"))
                .write("features/campaign.yaml", block("yaml", "docs/evidence.md"));

        assertThat(project.run().scenarios("verdict")).containsOnly("passed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"docs/positioning.md", "docs/statistics.md"})
    void theExamplesAboutPositioningPass(String page, @TempDir Path folder) throws IOException {
        Project project = new Project(folder)
                .write("features/a.feature", block("gherkin", page))
                .write("features/requirements.yaml", page("features/positioning/requirements.yaml"));

        assertThat(project.run().scenarios("verdict")).containsOnly("passed");
    }

    @Test
    void theFullSizeCampaignsAreFitToRun() {
        assertThat(new Project(Project.CHECKOUT)
                        .signalbench("check", "campaigns/features")
                        .exit())
                .isZero();
    }

    @Test
    void theExampleForWritersPasses(@TempDir Path folder) throws IOException {
        Project project = new Project(folder)
                .write("features/a.feature", block("gherkin", "docs/writing-features.md"))
                .write("features/requirements.yaml", block("yaml", "docs/writing-features.md"));

        assertThat(project.run().exit()).isZero();
    }
}
