package org.signalbench.runner.gherkin;

import io.cucumber.gherkin.GherkinDialect;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Problems;

/** Gherkin takes any line under a heading for a description, so a mistyped step or heading there would never run. */
final class DescriptionCheck {
    private static final String REWORD = " If it is a description, reword it or start it with #.";
    private static final Pattern OUTER_SPACE = Pattern.compile("^\\h+|\\h+$");
    private static final Pattern FIRST_WORD = Pattern.compile("^\\H+\\h+");

    private final InputFile file;
    private final List<String> lines;
    private final GherkinDialect dialect;
    private final Predicate<String> isStep;
    private final Problems problems;

    DescriptionCheck(
            InputFile file, List<String> lines, GherkinDialect dialect, Predicate<String> isStep, Problems problems) {
        this.file = file;
        this.lines = lines;
        this.dialect = dialect;
        this.isStep = isStep;
        this.problems = problems;
    }

    /** Under a feature or rule, where a sentence may well start with "when". */
    void checkProse(String description, int headingLine) {
        check(description, headingLine, false);
    }

    void checkAboveSteps(String description, int headingLine) {
        check(description, headingLine, true);
    }

    private void check(String description, int headingLine, boolean aboveSteps) {
        int index = headingLine;
        for (String written :
                description.lines().filter(line -> !line.isBlank()).toList()) {
            // A description leaves out comments, so its lines are looked up in the file.
            while (index < lines.size() - 1 && !lines.get(index).strip().equals(written.strip())) {
                index++;
            }
            checkLine(OUTER_SPACE.matcher(written).replaceAll(""), ++index, aboveSteps);
        }
    }

    private void checkLine(String text, int line, boolean aboveSteps) {
        Optional<String> heading = Stream.of(
                        dialect.getScenarioOutlineKeywords(),
                        dialect.getScenarioKeywords(),
                        dialect.getBackgroundKeywords(),
                        dialect.getRuleKeywords())
                .flatMap(List::stream)
                .filter(keyword -> startsWith(text, keyword, "\\h*:"))
                .findFirst();
        Optional<String> stepKeyword = Stream.of(
                        dialect.getGivenKeywords(), dialect.getWhenKeywords(), dialect.getThenKeywords())
                .flatMap(List::stream)
                .map(String::strip)
                .filter(keyword -> !keyword.equals("*") && startsWith(text, keyword, "[\\h:]"))
                .findFirst();
        if (heading.isPresent()) {
            refuse(line, text, "heading", "Write \"" + heading.get() + ":\" exactly so.");
        } else if (aboveSteps && stepKeyword.isPresent()) {
            refuse(
                    line,
                    text,
                    "step",
                    "Write the keyword as \"" + stepKeyword.get() + "\", with a plain space after it.");
        } else if (isStep.test(text) || isStep.test(FIRST_WORD.matcher(text).replaceFirst(""))) {
            refuse(line, text, "step", "A step stands under \"Scenario:\" and starts with Given, When, Then or And.");
        } else if (aboveSteps && text.startsWith("|")) {
            refuse(line, text, "table row", "A table stands under a step or under \"Examples:\".");
        }
    }

    private static boolean startsWith(String text, String keyword, String followedBy) {
        return text.regionMatches(true, 0, keyword, 0, keyword.length())
                && text.substring(keyword.length()).matches(followedBy + ".*");
    }

    private void refuse(int line, String text, String kind, String remedy) {
        problems.add(
                file.at(line), "Gherkin takes this for a description, not a " + kind + ": " + text, remedy + REWORD);
    }
}
