package org.signalbench.reports.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.signalbench.reports.mutation.Measurement;
import org.signalbench.reports.result.RequirementResult;
import org.signalbench.reports.result.RunResult;
import org.signalbench.reports.result.Verdict;

/** Writes the page, and gives its templates what they cannot say briefly. */
public final class IndexPage {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss 'UTC'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private IndexPage() {}

    public static void write(RunResult run, List<Measurement> measurements, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            Templates.render("index.jte", Map.of("run", run, "measurements", measurements), out);
        }
    }

    /** The id of a requirement's section. It needs no further escaping in a link. */
    public static String anchor(String requirementId) {
        return "req-" + URLEncoder.encode(requirementId, StandardCharsets.UTF_8).replace('%', '~');
    }

    /** Empty if the requirement's faults were not counted. */
    public static Optional<String> faultsCaught(String requirementId, List<Measurement> measurements) {
        return measurements.stream()
                .flatMap(measurement -> measurement.requirements().stream()
                        .filter(strength -> strength.id().equals(requirementId))
                        .map(strength -> measurement.inWords(strength.caught())
                                + strength.flag().map(flag -> ": " + flag).orElse("")))
                .findFirst();
    }

    public static String time(Instant instant) {
        return TIME.format(instant);
    }

    public static List<RequirementResult> needingAttention(RunResult run) {
        return Stream.concat(
                        Stream.of(Verdict.ERROR, Verdict.FAILED, Verdict.INCONCLUSIVE, Verdict.UNCOVERED)
                                .flatMap(verdict -> run.requirementsWith(verdict).stream()),
                        run.suspects().stream())
                .distinct()
                .toList();
    }

    public static String whyNotConforming(RequirementResult result) {
        long notPassed = result.ran().size() - result.passedCount();
        return (result.verdict() == Verdict.UNCOVERED ? "No scenario has its tag. " : "")
                + (notPassed > 0 ? notPassed + " of " + result.ran().size() + " scenarios did not pass. " : "")
                + (result.isSuspect() ? "Its text changed after its scenarios were reviewed." : "");
    }

    public static List<RequirementResult> interpreted(RunResult run) {
        return run.requirements().stream()
                .filter(result -> result.requirement().interpretation() != null)
                .toList();
    }

    /** The page's own style sheet or script. */
    public static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(IndexPage.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
