package org.signalbench.runner.language;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.signalbench.steps.language.BadValue;

/** Says why a text is no step, as nearly as that can be told. */
final class UndefinedStep {
    private static final int SUGGESTIONS = 3;

    private UndefinedStep() {}

    static BadValue explain(String text, StepLanguage language) {
        return new BadValue("undefined step: " + text, remedy(text, language));
    }

    private static String remedy(String text, StepLanguage language) {
        Optional<String> tidy = tidied(text).filter(language::defines).findFirst();
        if (tidy.isPresent()) {
            return "Capitals, spaces and full stops count. Write it as: " + tidy.get();
        }
        Optional<StepEntry.Misfit> misfit = language.steps().stream()
                .flatMap(step -> step.misfits(text))
                .filter(found -> isOneValue(found.written(), text))
                .min(Comparator.comparingInt(found -> found.written().length()));
        String cause = text.matches(".*<[^<>]+>.*")
                ? "A name in < > must be a column of the scenario's Examples table.\n"
                : misfit.map(found -> "\"" + found.written() + "\" does not fit {" + found.parameter() + "}: "
                                + language.parameterMeanings()
                                        .getOrDefault(found.parameter(), "See Cucumber's own types")
                                + ".\n")
                        .orElse("");
        return Stream.concat(misfit.stream().map(StepEntry.Misfit::step), language.nearest(text, SUGGESTIONS).stream())
                .distinct()
                .limit(SUGGESTIONS)
                .map(near -> near.keyword() + " " + near.exampleText())
                .collect(Collectors.joining(
                        "\n  ", cause + "\"signalbench steps WORD\" searches the steps. The nearest are:\n  ", ""));
    }

    /** As a sentence is often typed: with a capital, a full stop or a space too many. */
    private static Stream<String> tidied(String text) {
        String bare = text.replaceAll("[.!;:,]+$", "").replaceAll("\\h+", " ").strip();
        return bare.isEmpty()
                ? Stream.empty()
                : Stream.of(bare, bare.substring(0, 1).toLowerCase(Locale.ROOT) + bare.substring(1));
    }

    // A step with few words of its own would take most of any sentence for its value.
    private static boolean isOneValue(String written, String text) {
        return !written.isBlank() && (written.split(" ", -1).length <= 2 || written.length() * 2 <= text.length());
    }
}
