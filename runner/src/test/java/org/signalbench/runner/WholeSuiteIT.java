package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.signalbench.runner.Processes.jarCommand;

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

    /** This also shows that no step reaches around the interfaces. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void overTheProtocolItGivesTheSameVerdictsAndTracesInLinesThatFitTheSchemas() throws Exception {
        String jar = jarCommand().stream().map(word -> "'" + word + "'").collect(Collectors.joining(" "));
        new Project(folder).write("logged.sh", "tee \"$1.$$.in\" | " + jar + " serve \"$1\" | tee \"$1.$$.out\"");
        List<String> command =
                new ArrayList<>(jarCommand("verify", "reports/latest", "--replay", "--sut-timeout", "120"));
        ServeTest.subsystems().forEach(name -> command.addAll(List.of("--sut", name + "=sh logged.sh " + name)));

        Outcome replay = Processes.run(folder, Map.of(), command);

        assertThat(replay.out()).as(replay.err()).contains("The replay gave the same verdicts and traces");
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
