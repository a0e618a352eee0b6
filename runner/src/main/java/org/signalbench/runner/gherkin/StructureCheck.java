package org.signalbench.runner.gherkin;

import static org.signalbench.runner.gherkin.FeatureFile.line;

import io.cucumber.gherkin.GherkinDialect;
import io.cucumber.gherkin.GherkinDialects;
import io.cucumber.messages.types.Background;
import io.cucumber.messages.types.Examples;
import io.cucumber.messages.types.Feature;
import io.cucumber.messages.types.Location;
import io.cucumber.messages.types.Rule;
import io.cucumber.messages.types.Scenario;
import io.cucumber.messages.types.Step;
import io.cucumber.messages.types.TableCell;
import io.cucumber.messages.types.TableRow;
import io.cucumber.messages.types.Tag;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.signalbench.reports.input.Place;
import org.signalbench.reports.input.Problems;

/** Finds what parses as Gherkin and would then run less than its author meant. */
public final class StructureCheck {
    private final FeatureFile file;
    private final List<String> lines;
    private final GherkinDialect dialect;
    private final DescriptionCheck descriptions;
    private final List<Tag> tags = new ArrayList<>();
    private final Problems problems;

    public StructureCheck(FeatureFile file, Predicate<String> isStep, Problems problems) {
        this.file = file;
        this.lines = file.text().lines().toList();
        this.dialect = GherkinDialects.getDialect(file.feature().getLanguage()).orElseThrow();
        this.descriptions = new DescriptionCheck(file.file().input(), lines, dialect, isStep, problems);
        this.problems = problems;
    }

    /** Returns every tag in the file. */
    public List<Tag> check() {
        Feature feature = file.feature();
        tags.addAll(feature.getTags());
        descriptions.checkProse(feature.getDescription(), line(feature.getLocation()));
        if (feature.getChildren().stream()
                .allMatch(child -> child.getBackground().isPresent())) {
            problems.add(at(feature.getLocation()), "the feature has no scenario", "Add one, or delete the file.");
        }
        feature.getChildren().forEach(child -> {
            child.getBackground().ifPresent(this::check);
            child.getScenario().ifPresent(this::check);
            child.getRule().ifPresent(this::check);
        });
        return tags;
    }

    private void check(Rule rule) {
        tags.addAll(rule.getTags());
        descriptions.checkProse(rule.getDescription(), line(rule.getLocation()));
        if (rule.getChildren().stream().noneMatch(child -> child.getScenario().isPresent())) {
            problems.add(at(rule.getLocation()), "the rule has no scenario", "Add one, or remove the rule.");
        }
        rule.getChildren().forEach(child -> {
            child.getBackground().ifPresent(this::check);
            child.getScenario().ifPresent(this::check);
        });
    }

    private void check(Background background) {
        descriptions.checkAboveSteps(background.getDescription(), line(background.getLocation()));
        background.getSteps().forEach(this::check);
    }

    private void check(Scenario scenario) {
        tags.addAll(scenario.getTags());
        descriptions.checkAboveSteps(scenario.getDescription(), line(scenario.getLocation()));
        if (scenario.getSteps().isEmpty()) {
            problems.add(at(scenario.getLocation()), "the scenario has no step", "Add its steps, or remove it.");
        }
        if (scenario.getExamples().isEmpty()
                && dialect.getScenarioOutlineKeywords().contains(scenario.getKeyword())) {
            problems.add(
                    at(scenario.getLocation()),
                    "the outline has no examples, so it has no rows to run",
                    "Add an Examples table, or call it a Scenario.");
        }
        scenario.getSteps().forEach(this::check);
        scenario.getExamples().forEach(this::check);
    }

    private void check(Step step) {
        step.getDataTable().ifPresent(table -> table.getRows().forEach(this::checkClosed));
    }

    private void check(Examples examples) {
        tags.addAll(examples.getTags());
        descriptions.checkAboveSteps(examples.getDescription(), line(examples.getLocation()));
        if (examples.getTableBody().isEmpty()) {
            problems.add(
                    at(examples.getLocation()),
                    "these examples of the outline have no rows",
                    "Give the table a header and at least one row.");
        }
        examples.getTableHeader().ifPresent(header -> {
            checkClosed(header);
            Set<String> columns = new HashSet<>();
            for (TableCell cell : header.getCells()) {
                if (!columns.add(cell.getValue())) {
                    problems.add(
                            at(header.getLocation()),
                            "the column \"" + cell.getValue() + "\" is there twice, and only the first would be used",
                            "Rename one of them.");
                }
            }
        });
        examples.getTableBody().forEach(this::checkClosed);
    }

    private void checkClosed(TableRow row) {
        String text = lines.get(line(row.getLocation()) - 1);
        String rest = text.endsWith("|")
                ? ""
                : text.substring(text.lastIndexOf('|') + 1).replaceAll("\\h", "");
        if (!rest.isEmpty() && !rest.startsWith("#")) {
            problems.add(at(row.getLocation()), "Gherkin would drop the text after the last |", "End the row with |.");
        }
    }

    private Place at(Location location) {
        return file.file().input().at(line(location));
    }
}
