package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.signalbench.runner.Processes.jarCommand;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.signalbench.reports.output.Folders;

/** The bundled suite, run by the jar alone in an empty folder. */
class WholeSuiteIT {
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private static final Pattern REPEATS = Pattern.compile("\\d runs|probability|search");
    private static final int LONGEST_SHORT_TRACE = 50_000;

    @TempDir
    static Path folder;

    private static Outcome run;

    @BeforeAll
    static void runInProcess() throws Exception {
        run = Processes.run(folder, Map.of(), jarCommand("run"));
    }

    @Test
    void itIsWholeAndPasses() {
        assertThat(run.exit()).as(run.out() + run.err()).isZero();
        assertThat(run.summary().get("partial").asBoolean()).isFalse();
        assertThat(run.summary().get("harness_version").asText()).matches("\\d+\\.\\d+\\.\\d+");
        assertThat(run.report().resolve("allure/index.html")).isNotEmptyFile();
        assertThat(run.err().lines()).allMatch(line -> line.matches("\\d+ of \\d+ scenarios.*"));
    }

    @Test
    void alluresPageIsSmallAndShowsAResultFromItsPacks() throws IOException {
        Path page = run.report().resolve("allure/index.html");
        JsonNode scenario = run.summary().get("scenarios").get(0);
        assertThat(Files.size(page)).isLessThan(50 << 20);

        try (Browser browser = new Browser()) {
            browser.open(page, "#testresult/" + scenario.get("id").asText());
            browser.awaitText(scenario.get("name").asText());
            browser.click("Message trace");
            browser.awaitText("end of the scenario");
            assertThat(browser.networkRequests()).isEmpty();
            assertThat(browser.errors()).isEmpty();
        }
    }

    /** This also shows that no step reaches around the interfaces. It takes a sample, and .ci/run takes them all. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void overTheProtocolAndOnOneThreadItGivesTheSameVerdictsAndTracesInLinesThatFitTheSchemas() throws Exception {
        String jar = jarCommand().stream().map(word -> "'" + word + "'").collect(Collectors.joining(" "));
        new Project(folder).write("logged.sh", "tee \"$1.$$.in\" | " + jar + " serve \"$1\" | tee \"$1.$$.out\"");
        List<String> command =
                jarCommand("run", "--no-html", "--out", "served", "--threads", "1", "--sut-timeout", "120");
        ServeTest.subsystems().forEach(name -> command.addAll(List.of("--sut", name + "=sh logged.sh " + name)));
        List<JsonNode> quick = run.summary()
                .get("scenarios")
                .valueStream()
                .filter(WholeSuiteIT::isShort)
                .toList();
        List<String> places = IntStream.range(0, quick.size())
                .filter(index -> index % 4 == 0)
                .mapToObj(quick::get)
                .map(scenario -> "reports/latest/inputs/" + scenario.get("file").asText() + ":" + scenario.get("line"))
                .toList();
        command.addAll(places);

        Outcome served = Processes.run(folder, Map.of(), command);

        assertThat(served.exit()).as(served.out() + served.err()).isZero();
        assertThat(Folders.children(folder.resolve("served/allure-results")))
                .filteredOn(file -> file.toString().contains("-attachment."))
                .hasSizeGreaterThan(places.size())
                .allSatisfy(file -> assertThat(file)
                        .hasSameTextualContentAs(
                                run.report().resolve("allure-results").resolve(file.getFileName())));
        for (String subsystem : ServeTest.subsystems()) {
            Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                    .getSchema(
                            Files.readString(Project.CHECKOUT.resolve("docs/protocol/" + subsystem + ".schema.json")));
            assertThat(schema.validate("{\"outputs\":[{\"time_ms\":0,\"type\":\"unheard-of\"}]}", InputFormat.JSON))
                    .isNotEmpty();
            assertThat(linesOfEachForm(subsystem))
                    .hasSizeGreaterThan(5)
                    .allSatisfy(line -> assertThat(schema.validate(line, InputFormat.JSON))
                            .as(line)
                            .isEmpty());
        }
    }

    private static boolean isShort(JsonNode scenario) {
        String trace = run.read(scenario.at("/attachments/0/file").asText());
        return trace.length() < LONGEST_SHORT_TRACE
                && !REPEATS.matcher(scenario.get("steps").toString()).find();
    }

    private static List<String> linesOfEachForm(String subsystem) throws IOException {
        Set<String> forms = new HashSet<>();
        List<String> lines = new ArrayList<>();
        for (Path log : Folders.children(folder)) {
            if (log.getFileName().toString().startsWith(subsystem + ".")) {
                try (Stream<String> all = Files.lines(log)) {
                    all.filter(line -> forms.add(DIGITS.matcher(line).replaceAll("")))
                            .forEach(lines::add);
                }
            }
        }
        return lines;
    }
}
