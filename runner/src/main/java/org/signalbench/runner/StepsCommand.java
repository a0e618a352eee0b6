package org.signalbench.runner;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.Place;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.text.TextTable;
import org.signalbench.runner.language.StepEntry;
import org.signalbench.runner.language.StepLanguage;
import org.signalbench.runner.language.TeamCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "steps",
        description = "Lists the step language, each step with its meaning and an example.",
        footerHeading = "%nExample:%n",
        footer = "  signalbench steps brake")
final class StepsCommand extends Subcommand {
    @Parameters(paramLabel = "WORD", description = "Only the steps whose text, meaning or topic has all these words.")
    List<String> words = new ArrayList<>();

    @Mixin
    TeamOptions team = new TeamOptions();

    @Override
    int execute(Environment environment) {
        Problems problems = new Problems();
        TeamCode code = team.code(environment, problems);
        problems.throwIfAny();
        StepLanguage language = new StepLanguage(code);
        List<StepEntry> shown = language.steps().stream().filter(this::isWanted).toList();
        if (shown.isEmpty()) {
            throw new BadInput(
                    Place.of("steps"),
                    "no step mentions \"" + String.join(" ", words) + "\"",
                    language.steps().stream()
                            .map(StepEntry::topic)
                            .distinct()
                            .collect(Collectors.joining(", ", "Try a shorter word, or a topic: ", ".")));
        }
        PrintWriter out = environment.out();
        String topic = "";
        for (StepEntry step : shown) {
            if (!step.topic().equals(topic)) {
                topic = step.topic();
                out.println("== " + topic + " ==");
                out.println();
            }
            out.println(step.pattern());
            out.print(step.doc().meaning().indent(4));
            out.println(("Example: " + step.example().replace("\n", "\n           ")).indent(4));
        }
        printValues(language, shown, out);
        out.println("Text in ( ) can be left out, and a/b means a or b. And or But repeats the keyword before it.");
        return ExitCode.OK;
    }

    private boolean isWanted(StepEntry step) {
        String text = String.join(" ", step.topic(), step.pattern(), step.doc().meaning(), step.example())
                .toLowerCase(Locale.ROOT);
        return words.stream().allMatch(word -> text.contains(word.toLowerCase(Locale.ROOT)));
    }

    private static void printValues(StepLanguage language, List<StepEntry> shown, PrintWriter out) {
        List<List<String>> rows = language.parameterMeanings().entrySet().stream()
                .map(parameter -> List.of("{" + parameter.getKey() + "}", parameter.getValue()))
                .filter(row -> shown.stream().anyMatch(step -> step.pattern().contains(row.get(0))))
                .toList();
        if (!rows.isEmpty()) {
            out.println("== values ==");
            out.println();
            out.println(TextTable.of(rows));
            out.println();
        }
    }
}
