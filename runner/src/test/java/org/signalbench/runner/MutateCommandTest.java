package org.signalbench.runner;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.signalbench.reports.output.Folders;
import org.signalbench.runner.mutation.Checkout;
import org.signalbench.runner.mutation.CurrentMeasurements;

/** Measures a small checkout once: the ATP's source, and scenarios whose strength can be worked out by hand. */
class MutateCommandTest {
    private static final String FEATURE = "features/atp/a.feature";
    private static final String BEACON = """
            Feature: Weak
              @req:BEACON
              Scenario: A beacon stops the train
                Given the ATP is in charge under Speed80
                When a beacon signals stop
                Then the ATP requests "ebrake"

              @req:IDLE
              Scenario: Nothing happens
                Given the ATP is in charge under Speed80
                Then the ATP requests nothing

              @req:ELSEWHERE
              Scenario: No ATP takes part
                Given the layout "line"
                And train A of 100 m is placed at 500 m
                When 5 s pass
                Then the detection of T shows occupied
            """;
    private static final String EQUIVALENTS = """
            equivalent:
              - file: atp/Atp.java
                method: readAntenna
                code: out.note("in charge", "on", "def-1 speed signal");
                change: removed call to Outbox::note
                reason: Only a <note>.
              - file: atp/Atp.java
                method: receive
                code: stopAtBeacon(out);
                change: removed call to Atp::stopAtBeacon
                reason: Untrue.
              - {file: atp/Atp.java, method: gone, code: gone();, change: negated conditional, reason: Stale.}
              - {file: vss/Vss.java, method: gone, code: gone();, change: negated conditional, reason: Not measured.}
            """;

    @TempDir
    static Path folder;

    private static final AtomicReference<Outcome> MEASURED = new AtomicReference<>();

    @BeforeAll
    static void measure() throws IOException {
        Project project = new Project(folder)
                .write(FEATURE, BEACON)
                .write("fixtures/layouts/line.yaml", "line: [{id: T, length_m: 900}]")
                .write("sut/equivalent-faults.yaml", EQUIVALENTS)
                .write(
                        "features/atp/requirements.yaml",
                        "requirements: [{id: BEACON, text: B}, {id: IDLE, text: I}, {id: ELSEWHERE, text: E}]");
        Path sources = Files.createDirectories(folder.resolve(Checkout.SOURCES + "atp"));
        for (Path source : Folders.files(Project.CHECKOUT.resolve(Checkout.SOURCES + "atp"))) {
            Files.copy(source, sources.resolve(source.getFileName()), COPY_ATTRIBUTES);
        }
        MEASURED.set(project.signalbench("mutate", "atp", "--threads", "1", "--at-least", "100"));
    }

    private static JsonNode json() throws IOException {
        return Outcome.json(Files.readString(folder.resolve("reports/mutation/atp.json")));
    }

    private static List<String> fates(String code, String change) throws IOException {
        return json().get("faults")
                .valueStream()
                .filter(fault -> fault.get("code").asText().startsWith(code)
                        && fault.get("change").asText().startsWith(change))
                .map(fault -> fault.get("fate").asText())
                .toList();
    }

    @Test
    void eachFaultHasTheFateThatTheScenariosGiveIt() throws IOException {
        assertThat(fates("stopAtBeacon(out);", "removed call")).containsExactly("caught");
        assertThat(fates("return speedKmh >", "changed conditional boundary")).containsExactly("survived");
        assertThat(fates("if (speedKmh != 0)", "negated")).containsExactly("never_reached");
        assertThat(folder.resolve("reports/mutation/atp.html"))
                .content()
                .contains("<pre>if (speedKmh != 0) {</pre>", "Only a &lt;note&gt;.");
    }

    @Test
    void survivorsFailTheCommandThatAsksForAll() {
        assertThat(MEASURED.get().exit()).isEqualTo(1);
        assertThat(MEASURED.get().out()).contains("atp is below 100 %.");
    }

    @Test
    void requirementsThatShowNothingAreFlagged() {
        assertThat(MEASURED.get()
                        .out()
                        .lines()
                        .filter(line -> line.matches("[A-Z]+: .*"))
                        .collect(Collectors.joining("\n")))
                .contains("ELSEWHERE: its scenarios catch no fault", "IDLE: no fault makes a check")
                .doesNotContain("BEACON:");
    }

    @Test
    void aStaleEntryAndOneThatIsCaughtAreReportedAndNotCounted() throws IOException {
        assertThat(json().get("list_problems").valueStream().map(JsonNode::asText))
                .satisfiesExactly(
                        caught -> assertThat(caught)
                                .contains("equivalent-faults.yaml:7: ", "caught by " + FEATURE + ":3"),
                        stale -> assertThat(stale).contains("equivalent-faults.yaml:12: the code has no such fault"));
        assertThat(json().at("/subsystems/0/equivalent").asInt()).isEqualTo(1);
    }

    @Test
    void aRunShowsTheFiguresOnlyWhileTheyAreCurrent() throws IOException {
        Project project = new Project(folder);
        project.run("--shard", "1/2", "--out", "one");
        project.run("--shard", "2/2", "--out", "two");
        assertThat(project.signalbench("merge", "one", "two", "--out", "reports/latest")
                        .read("index.html"))
                .contains("Planted faults", "mutation/atp.html");
        assertThat(project.path("reports/latest/mutation/atp.json"))
                .hasSameTextualContentAs(project.path("reports/mutation/atp.json"));
        assertThat(project.signalbench("verify", "reports/latest", "--replay").exit())
                .isZero();

        project.write(FEATURE, BEACON.replace("Speed80", "Speed60"));
        assertThat(CurrentMeasurements.of(
                        new Checkout(folder), folder.resolve("features"), new PrintWriter(new StringWriter())))
                .isEmpty();
        project.write(FEATURE, BEACON);
    }

    @Test
    void aScenarioThatFailsWithoutAFaultIsRefused() {
        Project project = new Project(folder)
                .write(
                        "other/a.feature",
                        BEACON.substring(0, BEACON.indexOf("@req:IDLE")).replace("ebrake", "bell"))
                .write("other/requirements.yaml", "requirements: [{id: BEACON, text: B}]");

        Outcome outcome = project.signalbench("mutate", "atp", "--features", "other", "--file", "atp/Signal");

        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err()).contains("a.feature:3: this scenario does not pass without a fault");
    }

    @Test
    void badUsageIsRefusedBeforeAnythingRuns(@TempDir Path elsewhere) {
        Outcome mistyped = new Project(folder)
                .signalbench("mutate", "apt", "--at-least", "101", "--rerun", "none.json", "--out", FEATURE);
        assertThat(mistyped.exit()).isEqualTo(2);
        assertThat(mistyped.err()).contains("no subsystem \"apt\"", "--at-least: 101", "none.json", "not a folder");

        Outcome noSource = new Project(elsewhere).signalbench("mutate");
        assertThat(noSource.exit()).isEqualTo(2);
        assertThat(noSource.err()).contains("the source of the railway is not here");
    }
}
