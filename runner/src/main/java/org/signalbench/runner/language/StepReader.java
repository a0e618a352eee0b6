package org.signalbench.runner.language;

import io.cucumber.core.backend.ParameterInfo;
import io.cucumber.cucumberexpressions.Argument;
import io.cucumber.datatable.DataTable;
import io.cucumber.docstring.DocString;
import io.cucumber.messages.types.PickleStep;
import io.cucumber.messages.types.PickleStepArgument;
import io.cucumber.messages.types.PickleTable;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.Place;
import org.signalbench.reports.input.Problems;
import org.signalbench.steps.language.BadValue;

/** Matches one step and reads its values, without running it. */
final class StepReader {
    /** {@code refusal} is a {@link BadValue} or a {@link BadInput}. A step with a bad value still has its definition. */
    record Reading(
            @Nullable StepEntry definition,
            List<Object> arguments,
            @Nullable RuntimeException refusal) {
        void report(Place place, Problems problems) {
            if (refusal instanceof BadValue bad) {
                problems.add(place, bad.problem(), bad.remedy());
            } else if (refusal instanceof BadInput bad) {
                problems.addAll(bad.problems());
            }
        }
    }

    private record Written(String text, Optional<PickleStepArgument> argument) {}

    private final StepLanguage language;
    private final Map<Written, Reading> known = new HashMap<>();

    StepReader(StepLanguage language) {
        this.language = language;
    }

    Reading read(PickleStep step) {
        return known.computeIfAbsent(new Written(step.getText(), step.getArgument()), this::read);
    }

    /** For a step that another one quotes. */
    Reading read(String text) {
        return known.computeIfAbsent(new Written(text, Optional.empty()), this::read);
    }

    /** Reads the values of a step that was checked once more, and throws what that throws. */
    Reading reread(String text, Optional<PickleStepArgument> argument) {
        Written step = new Written(text, argument);
        StepEntry definition =
                Objects.requireNonNull(known.computeIfAbsent(step, this::read).definition());
        return new Reading(definition, arguments(definition, step), null);
    }

    private Reading read(Written step) {
        List<StepEntry> matching = language.matching(step.text());
        if (matching.size() != 1) {
            return new Reading(
                    null,
                    List.of(),
                    matching.isEmpty() ? UndefinedStep.explain(step.text(), language) : ambiguous(step, matching));
        }
        StepEntry definition = matching.get(0);
        try {
            return new Reading(definition, arguments(definition, step), null);
        } catch (RuntimeException failure) {
            return new Reading(definition, List.of(), refusalBehind(failure));
        }
    }

    private static BadValue ambiguous(Written step, List<StepEntry> matching) {
        return new BadValue(
                "ambiguous step: " + step.text(),
                matching.stream()
                        .map(StepEntry::pattern)
                        .collect(Collectors.joining("\n  ", "Reword it so that only one of these fits:\n  ", "")));
    }

    private List<Object> arguments(StepEntry definition, Written step) {
        Type[] types = definition.definition.parameterInfos().stream()
                .map(ParameterInfo::getType)
                .toArray(Type[]::new);
        List<Object> values = new ArrayList<>();
        for (Argument<?> argument : definition.expression().match(step.text(), types)) {
            values.add(argument.getValue());
        }
        if (types.length > values.size()) {
            values.add(lastArgument(definition, types[types.length - 1], step.argument()));
        } else if (step.argument().isPresent()) {
            throw new BadValue("this step takes no table or doc string", "Remove the lines below it.");
        }
        return values;
    }

    private Object lastArgument(StepEntry definition, Type type, Optional<PickleStepArgument> argument) {
        String example = "For example:\n" + definition.example().indent(2);
        if (type == DocString.class) {
            return argument.flatMap(PickleStepArgument::getDocString)
                    .map(text -> DocString.create(
                            text.getContent(), text.getMediaType().orElse(null)))
                    .orElseThrow(() -> new BadValue("this step needs a doc string", example));
        }
        PickleTable table = argument.flatMap(PickleStepArgument::getDataTable)
                .orElseThrow(() -> new BadValue("this step needs a table", example));
        // Cucumber hands an empty cell over as null.
        List<List<String>> cells = table.getRows().stream()
                .map(row -> row.getCells().stream()
                        .map(cell -> cell.getValue().isEmpty() ? null : cell.getValue())
                        .toList())
                .toList();
        return DataTable.create(cells, language.tables()).convert(type, false);
    }

    /** Digs the refusal out of Cucumber's wrappers. Any other failure is a fault of the harness, and goes on up. */
    private static RuntimeException refusalBehind(RuntimeException failure) {
        Throwable cause = failure;
        while (cause != null) {
            if (cause instanceof BadValue || cause instanceof BadInput) {
                return (RuntimeException) cause;
            }
            cause = cause.getCause();
        }
        throw failure;
    }
}
