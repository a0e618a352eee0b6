package org.signalbench.reports.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.DataFile;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Node;
import org.signalbench.reports.input.Place;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.result.Attachment;
import org.signalbench.reports.result.Attempt;
import org.signalbench.reports.result.Verdict;

/** What a rerun needs from an earlier report: its seed, and the scenarios that did not pass. */
public record EarlierRun(long seed, List<Unpassed> unpassed) {
    private static final Pattern ATTACHMENT_PATH = Pattern.compile(Attachment.FOLDER + "/[\\w-]+-attachment\\.\\w+");
    private static final List<Verdict> SCENARIO_VERDICTS =
            List.of(Verdict.PASSED, Verdict.INCONCLUSIVE, Verdict.FAILED, Verdict.ERROR);

    /** {@code place} is in the earlier summary.json. The attempts are oldest first. */
    public record Unpassed(String id, String description, Place place, List<Attempt> attempts) {}

    public static EarlierRun read(InputFile folder) {
        InputFile summary = new InputFile(
                folder.path().resolve(SummaryJson.FILE_NAME), folder.shownAs() + "/" + SummaryJson.FILE_NAME);
        if (!Files.isRegularFile(summary.path())) {
            throw new BadInput(folder.at(0), "there is no report here", "Give --rerun the folder of an earlier run.");
        }
        Problems problems = new Problems();
        Node root = DataFile.read(summary, problems);
        if (root.get("format").wholeNumber(1, Integer.MAX_VALUE) > SummaryJson.FORMAT) {
            root.refuse("a later Signalbench wrote this report", "Use that version.");
        }
        problems.throwIfAny();
        List<Unpassed> unpassed = new ArrayList<>();
        for (Node scenario : root.get("scenarios").items()) {
            if (verdict(scenario) != Verdict.PASSED) {
                unpassed.add(unpassed(scenario, folder.path()));
            }
        }
        long seed = root.get("seed").wholeNumber(Long.MIN_VALUE, Long.MAX_VALUE);
        problems.throwIfAny();
        return new EarlierRun(seed, List.copyOf(unpassed));
    }

    /** Copies the attempt's attachments into the new report, since the earlier one may be replaced. */
    public static Attempt carryOver(Attempt attempt, Path attachmentFolder) throws IOException {
        List<Attachment> copies = new ArrayList<>();
        for (Attachment original : attempt.attachments()) {
            Path copy = attachmentFolder.resolve(original.fileName());
            Files.copy(original.file(), copy, StandardCopyOption.REPLACE_EXISTING);
            copies.add(new Attachment(original.name(), original.mediaType(), copy));
        }
        return new Attempt(
                attempt.verdict(),
                attempt.message(),
                attempt.stepsPassed(),
                attempt.started(),
                attempt.duration(),
                copies);
    }

    private static Unpassed unpassed(Node scenario, Path folder) {
        List<Attempt> attempts = new ArrayList<>();
        scenario.items("earlier_attempts").forEach(earlier -> attempts.add(attempt(earlier, folder)));
        attempts.add(attempt(scenario, folder));
        String description = "\"" + scenario.find("name").map(Node::text).orElse("") + "\" of "
                + scenario.get("file").text();
        return new Unpassed(scenario.get("id").text(), description, scenario.place(), attempts);
    }

    private static Verdict verdict(Node attempt) {
        return attempt.get("verdict").oneOf(SCENARIO_VERDICTS, Verdict::key);
    }

    private static Attempt attempt(Node node, Path folder) {
        return new Attempt(
                verdict(node),
                node.find("message").map(Node::text).orElse(null),
                (int) node.get("steps_passed").wholeNumber(0, Integer.MAX_VALUE),
                instant(node.get("started")),
                Duration.ofMillis(node.get("duration_ms").wholeNumber(0, Integer.MAX_VALUE)),
                node.items("attachments").stream()
                        .map(attachment -> attachment(attachment, folder))
                        .toList());
    }

    private static Attachment attachment(Node node, Path folder) {
        String path = node.get("file").text();
        boolean present = ATTACHMENT_PATH.matcher(path).matches()
                && Files.isRegularFile(folder.resolve(path), LinkOption.NOFOLLOW_LINKS);
        if (!present) {
            node.refuse("the report has no attachment " + path, "Rerun from a whole report, or run without --rerun.");
        }
        return new Attachment(
                node.get("name").text(), node.get("media_type").text(), present ? folder.resolve(path) : folder);
    }

    private static Instant instant(Node node) {
        try {
            return Instant.parse(node.text());
        } catch (DateTimeParseException notATime) {
            node.refuse("\"" + node.text() + "\" is not a time", "Rerun from a report that has not been edited.");
            return Instant.EPOCH;
        }
    }
}
