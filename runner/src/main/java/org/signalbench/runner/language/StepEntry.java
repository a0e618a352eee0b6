package org.signalbench.runner.language;

import io.cucumber.core.backend.StepDefinition;
import io.cucumber.cucumberexpressions.Expression;
import io.cucumber.cucumberexpressions.ExpressionFactory;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One step definition. Its expression is compiled only if a text comes near it, since there are hundreds. */
public final class StepEntry {
    private static final String SPECIAL = "(){}/\\";

    private static final Pattern PARAMETER = Pattern.compile("\\{([\\w-]+)}");

    /** A text would be this step, but for what it has in the place of one parameter. */
    record Misfit(StepEntry step, String parameter, String written) {}

    final StepDefinition definition;
    final Method method;
    private final String keyword;
    private final Topic topic;
    private final StepDoc doc;
    private final ExpressionFactory expressions;
    private final List<String> neededWords;
    private final String opening;
    private @Nullable Expression expression;

    StepEntry(
            StepDefinition definition,
            Method method,
            String keyword,
            Topic topic,
            StepDoc doc,
            ExpressionFactory expressions) {
        this.definition = definition;
        this.method = method;
        this.keyword = keyword;
        this.topic = topic;
        this.doc = doc;
        this.expressions = expressions;
        neededWords = neededWords(definition.getPattern());
        opening = opening(definition.getPattern());
    }

    /** The plain words that every match starts with. */
    static String opening(String pattern) {
        int plain = 0;
        while (plain < pattern.length() && SPECIAL.indexOf(pattern.charAt(plain)) < 0) {
            plain++;
        }
        return isPlainExpression(pattern) ? pattern.substring(0, pattern.lastIndexOf(' ', plain - 1) + 1) : "";
    }

    /** The plain words of a Cucumber expression, up to its first optional part. A regular expression has none. */
    static List<String> neededWords(String pattern) {
        if (!isPlainExpression(pattern)) {
            return List.of();
        }
        // The bracket stays, so that the word that it touches is not taken as plain.
        int optional = pattern.indexOf('(');
        return Arrays.stream((optional < 0 ? pattern : pattern.substring(0, optional + 1)).split(" ", -1))
                .filter(word -> word.chars().noneMatch(c -> SPECIAL.indexOf(c) >= 0))
                .toList();
    }

    private static boolean isPlainExpression(String pattern) {
        return !(pattern.startsWith("^") || pattern.endsWith("$") || pattern.startsWith("/") || pattern.contains("\\"));
    }

    /** Given, When or Then. */
    public String keyword() {
        return keyword;
    }

    public Topic topic() {
        return topic;
    }

    public StepDoc doc() {
        return doc;
    }

    public String pattern() {
        return keyword + " " + definition.getPattern();
    }

    public String example() {
        return keyword + " " + doc.example().strip();
    }

    String exampleText() {
        return doc.example().lines().findFirst().orElse("");
    }

    boolean isCheck() {
        return keyword.equals("Then");
    }

    Expression expression() {
        if (expression == null) {
            expression = expressions.createExpression(definition.getPattern());
        }
        return expression;
    }

    boolean matches(String text) {
        return text.startsWith(opening)
                && hasNeededWords(text)
                && expression().getRegexp().matcher(text).matches();
    }

    private boolean hasNeededWords(String text) {
        for (String word : neededWords) {
            if (!text.contains(word)) {
                return false;
            }
        }
        return true;
    }

    Stream<Misfit> misfits(String text) {
        String pattern = definition.getPattern();
        if (!isPlainExpression(pattern) || !hasNeededWords(text)) {
            return Stream.empty();
        }
        List<MatchResult> parameters = PARAMETER.matcher(pattern).results().toList();
        return IntStream.range(0, parameters.size()).boxed().flatMap(i -> {
            MatchResult parameter = parameters.get(i);
            // Cucumber's anonymous parameter takes any text.
            String loose = pattern.substring(0, parameter.start()) + "{}" + pattern.substring(parameter.end());
            return Stream.ofNullable(expressions.createExpression(loose).match(text))
                    .map(values -> new Misfit(
                            this,
                            parameter.group(1),
                            values.get(i).getGroup().getValue().strip()));
        });
    }
}
