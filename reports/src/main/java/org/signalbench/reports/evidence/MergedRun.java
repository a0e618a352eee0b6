package org.signalbench.reports.evidence;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.Problem;
import org.signalbench.reports.output.Reports;
import org.signalbench.reports.result.Attachment;
import org.signalbench.reports.result.Attempt;
import org.signalbench.reports.result.Campaign;
import org.signalbench.reports.result.Coverage;
import org.signalbench.reports.result.GitState;
import org.signalbench.reports.result.OutsideImplementation;
import org.signalbench.reports.result.RunInfo;
import org.signalbench.reports.result.RunResult;
import org.signalbench.reports.result.Scenario;
import org.signalbench.reports.result.ScenarioResult;
import org.signalbench.reports.result.Shard;
import org.signalbench.reports.text.Numbers;

/** Joins shards into the result that one run would have had. */
public final class MergedRun {
    private MergedRun() {}

    /** Attachments and Cucumber's messages are copied into the folder. */
    public static RunResult of(ShardSet shards, Coverage suite, Campaign campaign, Path folder) throws IOException {
        try (OutputStream messages = Files.newOutputStream(folder.resolve(Reports.MESSAGES))) {
            for (StoredRun shard : shards.all()) {
                Files.copy(shard.folder().path().resolve(Reports.MESSAGES), messages);
            }
        }
        Path attachments = Files.createDirectories(folder.resolve(Attachment.FOLDER));
        return new RunResult(info(shards, campaign), asFarAsKnown(suite, shards), results(shards, suite, attachments));
    }

    private static List<ScenarioResult> results(ShardSet shards, Coverage suite, Path attachments) throws IOException {
        Map<String, StoredRun.Scenario> left = new HashMap<>();
        shards.all().forEach(shard -> shard.scenarios().forEach(scenario -> left.put(scenario.id(), scenario)));
        List<ScenarioResult> results = new ArrayList<>();
        for (Scenario scenario : suite.scenarios()) {
            StoredRun.Scenario stored = left.remove(scenario.id());
            if (stored != null) {
                List<Attempt> attempts = new ArrayList<>();
                for (Attempt attempt : stored.attempts()) {
                    attempts.add(attempt.copiedTo(attachments));
                }
                results.add(new ScenarioResult(scenario, attempts.remove(attempts.size() - 1), attempts));
            }
        }
        if (!left.isEmpty()) {
            StoredRun.Scenario stray = left.values().iterator().next();
            throw new BadInput(
                    stray.place(),
                    "the scenario \"" + stray.title() + "\" is not among the report's own features",
                    "Use reports that have not been edited.");
        }
        return results;
    }

    // A file that the shards could not read is not in their reports, and must still keep the run from being whole.
    private static Coverage asFarAsKnown(Coverage suite, ShardSet shards) {
        int ran = shards.all().stream()
                .mapToInt(shard -> shard.scenarios().size())
                .sum();
        boolean whole =
                shards.all().stream().allMatch(shard -> ShardSet.shardOf(shard).wholeSuite());
        if (whole
                || ran < suite.scenarios().size()
                || !suite.problemsElsewhere().isEmpty()) {
            return suite;
        }
        Problem unread = new Problem(shards.first().folder().at(0), "a part of the suite could not be read", "");
        return new Coverage(
                suite.requirements(), suite.lock(), suite.scenarios(), List.of(unread), suite.namedInBrokenFiles());
    }

    private static RunInfo info(ShardSet shards, Campaign campaign) {
        List<RunInfo> all = shards.all().stream().map(StoredRun::info).toList();
        RunInfo first = all.get(0);
        Shard shard = ShardSet.shardOf(shards.first());
        boolean dirty = all.stream().flatMap(info -> info.git().stream()).anyMatch(GitState::dirty);
        return new RunInfo(
                first.outside().stream().map(outside -> asNamedIn(all, outside)).toList(),
                first.stepPackages(),
                first.suite(),
                shard.selection() + ", merged from " + Numbers.count(shard.count(), "shard"),
                Optional.empty(),
                first.seed(),
                Collections.min(all.stream().map(RunInfo::started).toList()),
                first.harnessVersion(),
                each(all, RunInfo::javaVersion),
                each(all, RunInfo::operatingSystem),
                first.git().map(git -> new GitState(git.commit(), dirty)),
                campaign,
                first.inputs());
    }

    private static OutsideImplementation asNamedIn(List<RunInfo> all, OutsideImplementation outside) {
        return all.stream()
                .flatMap(info -> info.outside().stream())
                .filter(other -> other.subsystem().equals(outside.subsystem())
                        && !other.identities().isEmpty())
                .findFirst()
                .orElse(outside);
    }

    private static String each(List<RunInfo> all, Function<RunInfo, String> fact) {
        return all.stream().map(fact).distinct().collect(Collectors.joining(" and "));
    }
}
