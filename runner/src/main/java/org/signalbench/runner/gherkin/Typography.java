package org.signalbench.runner.gherkin;

import io.cucumber.gherkin.GherkinDialect;
import io.cucumber.gherkin.GherkinDialects;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Undoes what word processors do to steps, tags and tables: no-break spaces, curly quotes, and the French space before
 * a heading's colon. Names, descriptions and doc strings stay as written, and no line moves.
 */
final class Typography {
    private static final Pattern LANGUAGE =
            Pattern.compile("\\A(?:\\s*#.*\\n){0,50}?\\s*#\\s*language\\s*:\\s*([\\w-]+)");
    private static final Pattern SPACED_HEADING = Pattern.compile("(\\h*)([^:]{1,40}?)\\h+:(.*)");

    private Typography() {}

    static String straighten(String text) {
        Matcher language = LANGUAGE.matcher(text);
        Optional<GherkinDialect> dialect = GherkinDialects.getDialect(language.find() ? language.group(1) : "en");
        if (dialect.isEmpty()) {
            return text;
        }
        List<String> lines = new ArrayList<>();
        String fence = "";
        for (String line : text.split("\n", -1)) {
            String bare = line.strip();
            if (fence.isEmpty() && (bare.startsWith("\"\"\"") || bare.startsWith("```"))) {
                fence = bare.substring(0, 3);
            } else if (!fence.isEmpty() && bare.startsWith(fence)) {
                fence = "";
            }
            lines.add(fence.isEmpty() && isUnusual(line, bare) ? straighten(line, dialect.get()) : line);
        }
        return String.join("\n", lines);
    }

    // Every line of the suite passes here in every run, so it is not left to a pattern.
    private static boolean isUnusual(String line, String bare) {
        boolean plainAscii = line.getBytes(StandardCharsets.UTF_8).length == line.length() && line.indexOf('\t') < 0;
        return !plainAscii || (!bare.startsWith("|") && (bare.contains("  ") || bare.contains(" :")));
    }

    private static String straighten(String line, GherkinDialect dialect) {
        String spaced = line.replaceAll("\\h", " ");
        String plain = spaced.replaceAll("[“”„‟]|« ?| ?»", "\"").replaceAll("[‘’]", "'");
        String bare = plain.strip().replaceAll(" +", " ");
        if (bare.startsWith("@")) {
            return spaced;
        }
        if (bare.startsWith("|")) {
            return plain;
        }
        if (dialect.getStepKeywords().stream().anyMatch(bare::startsWith)) {
            return " ".repeat(plain.length() - plain.stripLeading().length()) + bare;
        }
        Matcher heading = SPACED_HEADING.matcher(line);
        boolean isHeading = heading.matches()
                && Stream.of(
                                dialect.getFeatureKeywords(),
                                dialect.getRuleKeywords(),
                                dialect.getBackgroundKeywords(),
                                dialect.getScenarioKeywords(),
                                dialect.getScenarioOutlineKeywords(),
                                dialect.getExamplesKeywords())
                        .anyMatch(keywords -> keywords.contains(heading.group(2)));
        return isHeading ? heading.group(1) + heading.group(2) + ":" + heading.group(3) : line;
    }
}
