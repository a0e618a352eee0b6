package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.signalbench.reports.output.Folders;

/** src/test/stored holds a project and its signed report for each format. They are never edited, and must always open. */
class StoredFormatsTest {
    private Project project;

    @BeforeEach
    void copyFormatOne(@TempDir Path folder) throws IOException {
        project = new Project(folder);
        Path stored = Path.of("src/test/stored/format-1");
        for (Path file : Folders.files(stored)) {
            project.write(stored.relativize(file).toString(), Files.readAllBytes(file));
        }
    }

    @Test
    void theReportVerifiesAndCanBeMergedAndExported() {
        assertThat(project.signalbench("verify", "report", "--key", "public.pem")
                        .exit())
                .isZero();
        assertThat(project.signalbench("merge", "report", "--no-html").requirementVerdicts())
                .isEqualTo(Map.of("R-1.10", "passed", "R-2", "failed", "R-3", "justified"));
        assertThat(project.signalbench("export", "report", "--to", "verdicts.reqif")
                        .exit())
                .isZero();
        assertThat(project.path("verdicts.reqif")).content().contains("A bell warns of overspeed.", "justified");
    }

    @Test
    void theProjectGivesTheSameIdsAndVerdictsAsItDid() {
        assertThat(project.run().scenarios("verdict")).containsExactly("passed", "failed");
        assertThat(project.signalbench("diff", "report", "reports/latest").out())
                .doesNotContainIgnoringCase("added", "removed", "reworded", "verdicts changed");
        assertThat(project.run("--rerun", "report").scenarios("name")).containsExactly("At the limit, which fails");
    }

    @Test
    void theLockStillTellsAChangedTextFromTheAcceptedOne() throws IOException {
        String catalogue = Files.readString(project.path("features/requirements.yaml"));
        project.write("features/requirements.yaml", catalogue.replace("grey", "green"));

        assertThat(project.run().summary().get("requirements").findValuesAsText("suspect"))
                .containsExactly("false", "false", "true");
    }
}
