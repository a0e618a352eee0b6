package org.signalbench.reports.result;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A scenario as written, or one row of an outline. {@code file} starts with the suite's folder. */
public record Scenario(
        String id,
        String name,
        List<ExampleValue> example,
        String subsystem,
        String feature,
        String file,
        int line,
        List<String> requirements,
        List<String> tags,
        List<Step> steps) {

    /** {@code inName} says that the scenario's name has a placeholder for this column. */
    public record ExampleValue(String column, String value, boolean inName) {}

    /** {@code argument} is the step's table or doc string, laid out as text. */
    public record Step(
            String keyword, String text, int line, @Nullable String argument) {
        public String sentence() {
            return keyword + text;
        }
    }

    public Scenario {
        example = List.copyOf(example);
        requirements = List.copyOf(requirements);
        tags = List.copyOf(tags);
        steps = List.copyOf(steps);
    }

    public Scenario filedAs(String otherFile, String otherSubsystem) {
        return new Scenario(id, name, example, otherSubsystem, feature, otherFile, line, requirements, tags, steps);
    }

    /** The name, with the row's values, since the rows of an outline can share one name. */
    public String title() {
        String values = example.stream()
                .filter(cell -> !cell.inName())
                .map(cell -> cell.column() + " = " + cell.value())
                .collect(Collectors.joining(", "));
        return values.isEmpty() ? name : name + " [" + values + "]";
    }

    /** Each step in full, with its table. */
    public List<String> stepTexts() {
        return steps.stream()
                .map(step -> (step.sentence() + (step.argument() == null ? "" : "\n" + step.argument())).strip())
                .toList();
    }

    public String place() {
        return file + ":" + line;
    }
}
