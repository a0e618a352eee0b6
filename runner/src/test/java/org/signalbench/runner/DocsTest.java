package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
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

    static List<String> pages() throws IOException {
        return Stream.concat(
                        Stream.of("README.md"),
                        Folders.children(Project.CHECKOUT.resolve("docs")).stream()
                                .map(file -> "docs/" + file.getFileName()))
                .filter(name -> name.endsWith(".md"))
                .toList();
    }

    private static List<String> blocks(String language) throws IOException {
        List<String> blocks = new ArrayList<>();
        for (String name : pages()) {
            find("```" + language + "\n(.*?)```", page(name)).forEach(block -> blocks.add(block.group(1)));
        }
        assertThat(blocks).isNotEmpty();
        return blocks;
    }

    @Test
    void everyScenarioInTheDocsPasses(@TempDir Path folder) throws IOException {
        Project project = new Project(folder).requirements("A");
        List<String> examples = blocks("gherkin");
        for (int i = 0; i < examples.size(); i++) {
            String text = examples.get(i).replaceAll("@req:\\S+", "");
            String heading =
                    (text.contains("Feature:") ? "" : "Feature:\n") + (text.contains("Scenario") ? "" : "Scenario:\n");
            project.write("features/" + i + ".feature", "@req:A\n" + heading + text);
        }

        Outcome run = project.run();

        assertThat(run.exit()).as(run.out() + run.err()).isZero();
        assertThat(run.scenarios("id")).hasSizeGreaterThanOrEqualTo(examples.size());
    }

    @Test
    void everyWholeLayoutAndCurveCaseInTheDocsIsAccepted(@TempDir Path folder) throws IOException {
        assertThat(blocks("yaml"))
                .filteredOn(text -> text.matches("(?s)(line|sections|train):.*"))
                .hasSizeGreaterThan(2)
                .allSatisfy(text -> {
                    Outcome outcome = new Project(folder)
                            .write("a.yaml", text)
                            .signalbench(text.startsWith("train") ? "curves" : "routes", "a.yaml");
                    assertThat(outcome.exit()).as(outcome.err()).isZero();
                });
    }

    /** Other tests run the commands. This one keeps their options, paths and words true. */
    @Test
    void everyCommandInTheDocsCanBeGiven() throws IOException {
        Environment environment = Environment.ofThisProcess();
        List<MatchResult> commands =
                find("(?:\\./|\\n *|^)signalbench(?:\\.jar)? ([^\n#>|]*)", String.join("\n", blocks("sh")));

        assertThat(commands).hasSizeGreaterThan(20).allSatisfy(command -> {
            String[] words = find("[^\\s'\"]*(?:'[^']*'|\"[^\"]*\")|\\S+", command.group(1)).stream()
                    .map(word -> word.group().replaceAll("['\"]", ""))
                    .toArray(String[]::new);
            Signalbench.configured(Signalbench.withEveryCommand(environment)).parseArgs(words);
            assertThat(words)
                    .filteredOn(word -> word.matches("(features|campaigns|fixtures|examples)/.*"))
                    .allSatisfy(
                            path -> assertThat(Project.CHECKOUT.resolve(path)).exists());
            if (words[0].equals("steps")) {
                assertThat(new Project(Project.CHECKOUT).signalbench(words).exit())
                        .isZero();
            }
        });
    }

    @ParameterizedTest
    @MethodSource("pages")
    void eachLinkLeadsToAFileAndAHeading(String name) throws IOException {
        for (MatchResult link : find("]\\((?!http)([^)#]*)#?([^)]*)\\)", page(name))) {
            Path here = Project.CHECKOUT.resolve(name);
            Path target = link.group(1).isEmpty() ? here : here.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (!link.group(2).isEmpty()) {
                assertThat(Files.readAllLines(target).stream()
                                .filter(line -> line.startsWith("#"))
                                .map(line -> line.toLowerCase(Locale.ROOT)
                                        .replaceAll("[^\\w -]", "")
                                        .strip()
                                        .replace(' ', '-')))
                        .as(link.group())
                        .contains(link.group(2));
            }
        }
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
