package org.signalbench.reports.evidence;

import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.catalogue.Requirement;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.DataFile;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Node;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.output.SummaryJson;
import org.signalbench.reports.result.Attachment;
import org.signalbench.reports.result.Attempt;
import org.signalbench.reports.result.Campaign;
import org.signalbench.reports.result.GitState;
import org.signalbench.reports.result.OutsideImplementation;
import org.signalbench.reports.result.PackedInput;
import org.signalbench.reports.result.RunInfo;
import org.signalbench.reports.result.Shard;
import org.signalbench.reports.result.Verdict;

/** Reads summary.json. A report can come from anyone, so no path in it may lead out of its folder. */
final class SummaryReader {
    private static final Pattern ATTACHMENT_PATH = Pattern.compile(Attachment.FOLDER + "/[\\w-]+-attachment\\.\\w+");
    private static final Pattern LEAVES_FOLDER = Pattern.compile("^[/\\\\]|^\\w:|(^|[/\\\\])\\.\\.([/\\\\]|$)|\\x00");

    private final InputFile folder;
    private final Problems problems = new Problems();

    SummaryReader(InputFile folder) {
        this.folder = folder;
    }

    StoredRun read() {
        InputFile summary = folder.child(SummaryJson.FILE_NAME);
        if (!Files.isRegularFile(summary.path())) {
            throw new BadInput(folder.at(0), "there is no report here", "Give the folder of an earlier run.");
        }
        Node root = DataFile.readJson(summary, problems);
        if (root.get("format").wholeNumber(1, Integer.MAX_VALUE) > SummaryJson.FORMAT) {
            root.refuse("a later Signalbench wrote this report", "Use that version.");
        }
        problems.throwIfAny();
        StoredRun run = new StoredRun(
                folder,
                verdict(root),
                root.get("partial").flag(),
                info(root),
                root.get("system_under_test").text(),
                facts(root),
                texts(root, "pages"),
                root.items("inputs").stream().map(SummaryReader::input).toList(),
                root.get("requirements").items().stream()
                        .map(SummaryReader::entry)
                        .toList(),
                root.get("scenarios").items().stream().map(this::scenario).toList());
        problems.throwIfAny();
        return run;
    }

    private RunInfo info(Node root) {
        return new RunInfo(
                root.items("implementations").stream()
                        .map(node -> new OutsideImplementation(
                                node.get("subsystem").text(),
                                node.get("command").text(),
                                texts(node, "identities")))
                        .toList(),
                texts(root, "glue"),
                root.get("suite").text(),
                root.get("selection").text(),
                root.find("shard").map(SummaryReader::shard),
                root.get("seed").wholeNumber(Long.MIN_VALUE, Long.MAX_VALUE),
                instant(root.get("started")),
                root.get("harness_version").text(),
                root.get("java_version").text(),
                root.get("operating_system").text(),
                root.find("git")
                        .map(git -> new GitState(
                                git.get("commit").text(), git.get("dirty").flag())),
                Campaign.NONE,
                root.items("inputs").stream().map(this::copy).toList());
    }

    private static Shard shard(Node node) {
        int count = (int) node.get("count").wholeNumber(1, Integer.MAX_VALUE);
        return new Shard(
                (int) node.get("number").wholeNumber(1, count),
                count,
                node.get("selection").text(),
                node.get("scenarios_sha256").text(),
                node.get("whole_suite").flag());
    }

    private PackedInput copy(Node node) {
        StoredRun.Input input = input(node);
        boolean usable = problems.isEmpty();
        return new PackedInput(
                input.role(), usable ? folder.child(input.file()) : folder, input.file(), texts(node, "notes"));
    }

    private static Map<String, String> facts(Node root) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Verdict", verdict(root).name() + (root.get("partial").flag() ? " (partial run)" : ""));
        facts.put("System under test", root.get("system_under_test").text());
        facts.put("Selection", root.get("selection").text());
        facts.put("Started", root.get("started").text());
        facts.put("Harness", "Signalbench " + root.get("harness_version").text());
        root.find("git")
                .ifPresent(git -> facts.put(
                        "Git commit",
                        git.get("commit").text() + (git.get("dirty").flag() ? ", dirty" : "")));
        return facts;
    }

    private static StoredRun.Input input(Node node) {
        return new StoredRun.Input(
                node.get("role").oneOf(List.of(PackedInput.Role.values()), PackedInput.Role::key),
                inside(node.get("file")),
                node.get("sha256").text());
    }

    private static StoredRun.Entry entry(Node node) {
        Requirement requirement = new Requirement(
                node.get("id").text(),
                optional(node, "title"),
                node.get("text").text(),
                texts(node, "sources").stream().map(Requirement.Source::of).toList(),
                optional(node, "interpretation"),
                optional(node, "justification"),
                optional(node, "group"),
                optional(node, "reqif_id"),
                node.find("subsystem").map(Node::text).orElse(""),
                node.place());
        return new StoredRun.Entry(
                requirement,
                verdict(node),
                node.get("suspect").flag(),
                texts(node, "scenarios"),
                texts(node, "scenarios_not_run"));
    }

    private StoredRun.Scenario scenario(Node node) {
        List<Attempt> attempts = new ArrayList<>();
        node.items("earlier_attempts").forEach(earlier -> attempts.add(attempt(earlier)));
        attempts.add(attempt(node));
        return new StoredRun.Scenario(
                node.get("id").text(),
                node.get("title").text(),
                inside(node.get("file")),
                (int) node.get("line").wholeNumber(1, 999_999_999),
                texts(node, "requirements"),
                texts(node, "steps"),
                attempts,
                node.place());
    }

    private Attempt attempt(Node node) {
        return new Attempt(
                verdict(node),
                optional(node, "message"),
                (int) node.get("steps_passed").wholeNumber(0, Integer.MAX_VALUE),
                instant(node.get("started")),
                Duration.ofMillis(node.get("duration_ms").wholeNumber(0, Integer.MAX_VALUE)),
                node.items("attachments").stream().map(this::attachment).toList());
    }

    private Attachment attachment(Node node) {
        String path = node.get("file").text();
        boolean valid = ATTACHMENT_PATH.matcher(path).matches();
        if (!valid) {
            node.refuse("the report has no attachment " + path, "Use a report that has not been edited.");
        }
        return new Attachment(
                node.get("name").text(),
                node.get("media_type").text(),
                valid ? folder.path().resolve(path) : folder.path());
    }

    private static String inside(Node path) {
        if (LEAVES_FOLDER.matcher(path.text()).find()) {
            path.refuse("this path leads out of the report", "Use a report that has not been edited.");
        }
        return path.text();
    }

    private static Verdict verdict(Node node) {
        return node.get("verdict").oneOf(List.of(Verdict.values()), Verdict::key);
    }

    private static List<String> texts(Node node, String field) {
        return node.items(field).stream().map(Node::text).toList();
    }

    private static @Nullable String optional(Node node, String field) {
        return node.find(field).map(Node::text).orElse(null);
    }

    private static Instant instant(Node node) {
        try {
            return Instant.parse(node.text());
        } catch (DateTimeParseException notATime) {
            node.refuse("\"" + node.text() + "\" is not a time", "Use a report that has not been edited.");
            return Instant.EPOCH;
        }
    }
}
