package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.signalbench.runner.Samples.failing;
import static org.signalbench.runner.Samples.feature;
import static org.signalbench.runner.Samples.passing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShardTest extends InProject {
    private static final String PYTHON = "atp=python3 '" + Project.CHECKOUT.resolve("examples/python/atp.py") + "'";

    @BeforeEach
    void writeSevenScenarios() {
        project.write(FEATURE, feature(passing("@req:A", "1"), passing("@req:A", "2"), passing("@req:A @x", "3")))
                .write(
                        "features/more/b.feature",
                        feature(
                                passing("@req:A @x", "4"),
                                passing("@req:A", "5"),
                                passing("@req:A @x", "6"),
                                passing("@req:A", "7")));
    }

    private Outcome shard(int number, int count, String... more) {
        String out = "shard" + number;
        Outcome run =
                project.run(Stream.concat(Stream.of("--shard", number + "/" + count, "--out", out), Stream.of(more))
                        .toArray(String[]::new));
        return new Outcome(run.exit(), run.out(), run.err(), project.path(out));
    }

    private Outcome merge(String... shards) {
        return project.signalbench(Stream.concat(Stream.of("merge", "--no-html"), Stream.of(shards))
                .toArray(String[]::new));
    }

    private Outcome runAndMerge(String... arguments) {
        shard(1, 2, arguments);
        shard(2, 2, arguments);
        return merge("shard2", "shard1");
    }

    private static JsonNode timeless(Outcome run) {
        ObjectNode summary = ((ObjectNode) run.summary()).without(List.of("selection"));
        summary.findParents("started").forEach(node -> ((ObjectNode) node).remove("started"));
        summary.get("scenarios").forEach(node -> ((ObjectNode) node).remove(List.of("started", "duration_ms")));
        return summary;
    }

    private void assertMergeEqualsOneRun(int exit, String... arguments) {
        Outcome single = project.run(arguments);
        JsonNode expected = timeless(single);
        String matrix = single.read("traceability.csv");

        Outcome merged = runAndMerge(arguments);

        assertThat(merged.exit()).as(merged.err()).isEqualTo(single.exit()).isEqualTo(exit);
        assertThat(merged.summary().get("selection").asText()).endsWith("merged from 2 shards");
        assertThat(timeless(merged)).isEqualTo(expected);
        assertThat(merged.read("traceability.csv")).isEqualTo(matrix);
    }

    private void assertRefused(Outcome merge, String... reasons) {
        assertThat(merge.exit()).isEqualTo(2);
        assertThat(merge.err()).contains(reasons);
        assertThat(merge.report()).doesNotExist();
    }

    @Test
    void shardsAreEvenAndPartialAndHoldEachScenarioOnce() {
        List<Outcome> shards = List.of(shard(1, 3), shard(2, 3), shard(3, 3));

        assertThat(shards.stream().map(shard -> shard.scenarios("name").size())).containsExactly(3, 2, 2);
        assertThat(shards.stream().flatMap(shard -> shard.scenarios("name").stream()))
                .containsExactlyInAnyOrder("1", "2", "3", "4", "5", "6", "7");
        assertThat(shards).allSatisfy(shard -> {
            assertThat(shard.exit()).isZero();
            assertThat(shard.summary().get("partial").asBoolean()).isTrue();
            assertThat(shard.requirementVerdicts()).containsEntry("A", "not_run");
        });
    }

    @Test
    void theOrderOfPathsDoesNotChangeAShard() {
        List<String> names = shard(1, 2, FEATURE, "features/more").scenarios("name");

        assertThat(shard(1, 2, "features/more", FEATURE).scenarios("name")).containsExactlyInAnyOrderElementsOf(names);
    }

    @Test
    void mergedShardsEqualOneRunAndReplay() {
        project.write("features/campaign.yaml", "objectives: [Ring.]");

        assertMergeEqualsOneRun(0);

        assertThat(project.signalbench("verify", "reports/latest", "--replay").exit())
                .isZero();
    }

    @Test
    void aFailureInOneShardFailsTheMergedRun() {
        project.write("features/c.feature", feature(failing("@req:A", "8")));

        assertMergeEqualsOneRun(1);
    }

    @Test
    void anUncoveredRequirementShowsOnlyWhenMerged() {
        project.requirements("A", "B");

        assertThat(shard(1, 2).exit()).isZero();
        assertMergeEqualsOneRun(1);
    }

    @Test
    void aSuspectRequirementStaysSuspect() {
        project.signalbench("accept");
        project.write("features/requirements.yaml", "requirements: [{id: A, text: Another text.}]");

        assertMergeEqualsOneRun(1);
    }

    @Test
    void shardsOfASelectionMergeIntoAPartialRun() {
        assertMergeEqualsOneRun(0, "--tags", "@x");
    }

    @Test
    void aSuiteAndACatalogueKeepTheirNames() {
        project.write("specs/a.feature", feature(passing("@req:Z", "1"), passing("@req:Z", "2")))
                .write("doors/export.csv", "id,text\nZ,It rings.\n");

        assertMergeEqualsOneRun(0, "specs", "--requirements", "doors/export.csv");
    }

    @Test
    void missingAndRepeatedShardsAreNamed() {
        shard(1, 3);
        shard(3, 3);

        assertRefused(merge("shard1", "shard3"), "1 of 3 shards missing: 2/3");
        assertRefused(merge("shard1", "shard3", "shard3"), "shard 3/3 is repeated", "missing: 2/3");
    }

    @ParameterizedTest
    @CsvSource({"--seed,2,the seed is 2 here and 1 there", "--tags,@x,the hash of the selected scenarios"})
    void shardsWithOtherArgumentsAreRefused(String option, String value, String reason) {
        shard(1, 2);
        shard(2, 2, option, value);

        assertRefused(merge("shard1", "shard2"), "shard2: this shard had different inputs from shard1", reason);
    }

    @Test
    void shardsOfOtherFilesOrAnotherCountAreRefused() {
        shard(1, 2);
        project.write("features/requirements.yaml", "requirements: [{id: A, text: Another text.}]");
        shard(2, 3);

        assertRefused(merge("shard1", "shard2"), "inputs/features/requirements.yaml", "the number of shards is 3 here");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void shardsOfAnotherSystemUnderTestAreRefused() {
        shard(1, 2);
        shard(2, 2, "--sut", PYTHON);

        assertRefused(merge("shard1", "shard2"), "--sut atp is", "absent there");
    }

    @Test
    void anImplementationThatNoShardStartedIsRefused() {
        assertRefused(runAndMerge("--sut", "vss=never-started"), "no selected scenario starts the vss");
    }

    @Test
    void aChangedShardAndAWholeRunAreRefused() {
        shard(1, 2);
        String summary = shard(2, 2).read("summary.json");
        project.run("--out", "whole");
        assertRefused(merge("shard1", "shard2", "whole"), "whole: this is not the report of a shard");

        project.write("shard2/summary.json", summary + " ");
        assertRefused(merge("shard1", "shard2"), "shard2: this is not a whole and unchanged report");
    }

    @Test
    void aShardIsNeverReplacedByTheMergedReport() {
        shard(1, 1);

        assertRefused(merge("shard1", "--out", "shard1"), "would replace or change a shard's");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0/2", "3/2", "1", "1/0", "a/b", "1/8"})
    void aShardThatCannotBeIsRefused(String shard) {
        assertRefused(project.run("--shard", shard), "--shard: ");
    }
}
