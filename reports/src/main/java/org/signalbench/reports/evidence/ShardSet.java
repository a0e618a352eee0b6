package org.signalbench.reports.evidence;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.Place;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.result.OutsideImplementation;
import org.signalbench.reports.result.RunInfo;
import org.signalbench.reports.result.Shard;

/** The reports of all the shards of one run, each once and in order. */
public final class ShardSet {
    private static final String SAME_RUN =
            "Run every shard from the same commit, with the same arguments but --shard and --out.";

    private final List<StoredRun> shards;

    /** Throws {@link BadInput} unless the reports are that. */
    public ShardSet(List<StoredRun> reports) {
        Problems problems = new Problems();
        reports.stream()
                .filter(report -> report.info().shard().isEmpty())
                .forEach(report -> problems.add(
                        report.folder().at(0),
                        "this is not the report of a shard",
                        "Give reports of runs with --shard."));
        problems.throwIfAny();
        shards = reports.stream()
                .sorted(Comparator.comparingInt(report -> shardOf(report).number()))
                .toList();
        shards.forEach(shard -> checkSameRun(shard, problems));
        checkIdentities(problems);
        problems.throwIfAny();
        checkEachOnce(problems);
        problems.throwIfAny();
        Stream<String> ids =
                shards.stream().flatMap(shard -> shard.scenarios().stream()).map(StoredRun.Scenario::id);
        if (!Shard.fingerprint(ids).equals(shardOf(first()).scenariosSha256())) {
            throw new BadInput(Place.of("merge"), "the shards do not hold each scenario of their run once", SAME_RUN);
        }
    }

    static Shard shardOf(StoredRun report) {
        return report.info().shard().orElseThrow();
    }

    public StoredRun first() {
        return shards.get(0);
    }

    List<StoredRun> all() {
        return shards;
    }

    private void checkSameRun(StoredRun shard, Problems problems) {
        Map<String, String> expected = mustAgree(first());
        Map<String, String> found = mustAgree(shard);
        Stream.concat(expected.keySet().stream(), found.keySet().stream())
                .filter(what -> !Objects.equals(expected.get(what), found.get(what)))
                .forEach(what -> problems.add(
                        shard.folder().at(0),
                        "this shard had different inputs from "
                                + first().folder().shownAs() + ": " + what + " is " + found.getOrDefault(what, "absent")
                                + " here and " + expected.getOrDefault(what, "absent") + " there",
                        SAME_RUN));
    }

    private static Map<String, String> mustAgree(StoredRun report) {
        RunInfo info = report.info();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("the number of shards", String.valueOf(shardOf(report).count()));
        facts.put("the hash of the selected scenarios", brief(shardOf(report).scenariosSha256()));
        facts.put("the seed", String.valueOf(info.seed()));
        facts.put("the harness's version", info.harnessVersion());
        info.git().ifPresent(git -> facts.put("the git commit", git.commit()));
        info.stepPackages().forEach(name -> facts.put("--glue " + name, "given"));
        info.outside().forEach(outside -> facts.put("--sut " + outside.subsystem(), "\"" + outside.command() + "\""));
        report.inputs().forEach(input -> facts.put("the hash of " + input.file(), brief(input.sha256())));
        return facts;
    }

    private static String brief(String sha256) {
        return sha256.substring(0, Math.min(sha256.length(), 16));
    }

    // A shard that never started a program has no name from it.
    private void checkIdentities(Problems problems) {
        Map<String, List<String>> known = new HashMap<>();
        for (StoredRun shard : shards) {
            for (OutsideImplementation outside : shard.info().outside()) {
                List<String> names = outside.identities();
                List<String> earlier = names.isEmpty() ? null : known.putIfAbsent(outside.subsystem(), names);
                if (earlier != null && !earlier.equals(names)) {
                    problems.add(
                            shard.folder().at(0),
                            "this shard tested " + outside.description() + ", and another tested "
                                    + String.join(" and ", earlier),
                            "Run every shard against the same build.");
                }
            }
        }
    }

    private void checkEachOnce(Problems problems) {
        Map<Integer, StoredRun> byNumber = new HashMap<>();
        for (StoredRun shard : shards) {
            StoredRun earlier = byNumber.putIfAbsent(shardOf(shard).number(), shard);
            if (earlier != null) {
                problems.add(
                        shard.folder().at(0),
                        "shard " + shardOf(shard).name() + " is repeated: "
                                + earlier.folder().shownAs() + " has it too",
                        "Give each shard once.");
            }
        }
        int count = shardOf(first()).count();
        List<String> missing = IntStream.rangeClosed(1, count)
                .filter(number -> !byNumber.containsKey(number))
                .limit(20)
                .mapToObj(number -> number + "/" + count)
                .toList();
        if (!missing.isEmpty()) {
            problems.add(
                    Place.of("merge"),
                    (count - byNumber.size()) + " of " + count + " shards missing: " + String.join(", ", missing),
                    "Give the report of every shard, also of those that failed.");
        }
    }
}
