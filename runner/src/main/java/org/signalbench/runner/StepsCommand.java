package org.signalbench.runner;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.Place;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.text.TextTable;
import org.signalbench.runner.language.StepEntry;
import org.signalbench.runner.language.StepLanguage;
import org.signalbench.runner.language.TeamCode;
import org.signalbench.runner.language.Topic;
import org.signalbench.steps.Glue;
import org.signalbench.steps.fixtures.Fixtures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "steps",
        description = "Lists the step language, each step with its meaning and an example.",
        footerHeading = "%nExample:%n",
        footer = {"  signalbench steps interlocking", "  signalbench steps brake"})
final class StepsCommand extends Subcommand {
    @Parameters(
            paramLabel = "WORD",
            description = "A topic, for its steps and a first scenario. Or words, for the steps that mention them all.")
    List<String> words = new ArrayList<>();

    @Mixin
    TeamOptions team = new TeamOptions();

    @Override
    int execute(Environment environment) {
        Problems problems = new Problems();
        TeamCode code = team.code(environment, problems);
        problems.throwIfAny();
        StepLanguage language = new StepLanguage(code);
        List<Topic> topics =
                language.steps().stream().map(StepEntry::topic).distinct().toList();
        boolean oneTopic = topics.stream().anyMatch(this::isNamed);
        Map<String, String> values = language.parameterMeanings();
        List<StepEntry> shown = language.steps().stream()
                .filter(step -> oneTopic ? isNamed(step.topic()) : mentionsTheWords(step, values))
                .toList();
        if (shown.isEmpty()) {
            throw new BadInput(
                    Place.of("steps"),
                    "no step mentions \"" + String.join(" ", words) + "\"",
                    topics.stream()
                            .map(Topic::name)
                            .collect(Collectors.joining(", ", "Try a shorter word, or a topic: ", ".")));
        }
        PrintWriter out = environment.out();
        printSteps(shown, out);
        printValues(values, shown, out);
        out.println("Text in ( ) can be left out, and a/b means a or b. And or But repeats the keyword before it.");
        // The end of a long list is what stays on the screen.
        if (oneTopic) {
            printFirstScenario(shown.get(0).topic(), out);
        } else if (words.isEmpty()) {
            printTopics(topics, out);
        }
        return ExitCode.OK;
    }

    private boolean isNamed(Topic topic) {
        return String.join(" ", words).replace("-", "").equalsIgnoreCase(topic.name());
    }

    private boolean mentionsTheWords(StepEntry step, Map<String, String> values) {
        String text = Stream.concat(
                        Stream.of(
                                step.topic().name(), step.pattern(), step.doc().meaning(), step.example()),
                        values.keySet().stream()
                                .filter(name -> takes(step, name))
                                .map(values::get))
                .collect(Collectors.joining(" "))
                .toLowerCase(Locale.ROOT);
        return words.stream().allMatch(word -> text.contains(word.toLowerCase(Locale.ROOT)));
    }

    private static boolean takes(StepEntry step, String parameter) {
        return step.pattern().contains("{" + parameter + "}");
    }

    private static void printSteps(List<StepEntry> shown, PrintWriter out) {
        Topic topic = null;
        for (StepEntry step : shown) {
            if (!step.topic().equals(topic)) {
                topic = step.topic();
                out.println("== " + topic.name() + " ==");
                out.println(topic.summary() + ". See docs/" + topic.page() + ".");
                out.println();
            }
            out.println(step.pattern());
            out.print(step.doc().meaning().indent(4));
            out.println(("Example: " + step.example().replace("\n", "\n           ")).indent(4));
        }
    }

    private static void printValues(Map<String, String> values, List<StepEntry> shown, PrintWriter out) {
        List<List<String>> rows = values.entrySet().stream()
                .filter(value -> shown.stream().anyMatch(step -> takes(step, value.getKey())))
                .map(value -> List.of("{" + value.getKey() + "}", value.getValue() + bundledFixtures(value.getValue())))
                .toList();
        if (!rows.isEmpty()) {
            out.println("== values ==");
            out.println();
            out.println(TextTable.of(rows));
            out.println();
        }
    }

    /** Someone who has only the jar cannot look into the folder. */
    private static String bundledFixtures(String meaning) {
        return Glue.FIXTURE_KINDS.stream()
                .filter(kind -> meaning.contains("fixtures/" + kind.folder() + "/"))
                .map(kind -> ". Bundled: " + String.join(", ", Fixtures.bundledNames(kind)))
                .collect(Collectors.joining());
    }

    private static void printFirstScenario(Topic topic, PrintWriter out) {
        if (!topic.firstScenario().isEmpty()) {
            out.println();
            out.println("A scenario to start from:");
            out.println();
            out.print(topic.firstScenario().indent(4));
        }
    }

    private static void printTopics(List<Topic> topics, PrintWriter out) {
        out.println();
        out.println("\"signalbench steps TOPIC\" lists one topic, with a scenario to start from:");
        out.println();
        out.print(TextTable.of(topics.stream()
                        .map(topic -> List.of(topic.name(), topic.summary()))
                        .toList())
                .indent(4));
    }
}
