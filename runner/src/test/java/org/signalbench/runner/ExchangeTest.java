package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.signalbench.runner.Samples.failing;
import static org.signalbench.runner.Samples.feature;
import static org.signalbench.runner.Samples.passing;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExchangeTest extends InProject {
    private static final String CATALOGUE = "features/requirements.yaml";

    private JsonNode runWithTwoRequirements() {
        return project.write(CATALOGUE, """
                requirements:
                  - id: "1.10"
                    title: "=1+1"
                    group: Brakes > Emergency
                    text: "Rule #1A: é <b> & \\"q\\" _x0041_\\nsecond line\\n\\nSecond paragraph."
                    sources: [S 1, S 2]
                    interpretation: One reading.
                    reqif_id: _from-doors
                  - {id: B, text: "no", group: Bells, reqif_id: _b}
                """)
                .write(FEATURE, feature(passing("@req:1.10", "a"), failing("@req:B", "b")))
                .run()
                .summary()
                .get("requirements");
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.reqif", "out.reqifz", "out.xlsx"})
    void whatIsExportedComesBackWholeThroughImportAndDirectly(String name) throws IOException {
        JsonNode original = runWithTwoRequirements();
        assertThat(project.signalbench("export", "reports/latest", "--to", name).exit())
                .isZero();
        Files.delete(project.path(CATALOGUE));

        assertThat(project.signalbench("import", name, "--to", CATALOGUE).out()).contains("Wrote 2 requirements");
        assertThat(project.run().summary().get("requirements")).isEqualTo(original);

        Files.delete(project.path(CATALOGUE));
        Files.move(project.path(name), project.path("features/" + name.replace("out", "requirements")));
        assertThat(project.run().summary().get("requirements")).isEqualTo(original);
    }

    @Test
    void exportsCarryTheOriginalIdentifiersAndTheVerdictsAndNoFormula() throws IOException {
        runWithTwoRequirements();

        project.signalbench("export", "reports/latest", "--to", "out.reqif");
        project.signalbench("export", "reports/latest", "--to", "out.xlsx");

        assertThat(project.path("out.reqif"))
                .content()
                .containsSubsequence(
                        "Signalbench: FAILED",
                        "IDENTIFIER=\"_from-doors\"",
                        "\"passed\"",
                        "IDENTIFIER=\"_b\"",
                        "\"failed\"");
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(project.path("out.xlsx").toFile())) {
            var row = workbook.getFirstSheet().read().get(1);
            assertThat(List.of(row.getCellText(0), row.getCellText(1), row.getCellText(3)))
                    .containsExactly("1.10", "=1+1", "passed");
            assertThat(row.getCell(1).getFormula()).isNull();
        }
    }

    @Test
    void anExportReplacesNoFileUnasked() {
        runWithTwoRequirements();
        project.write("doors.reqif", "the original");

        assertThat(project.signalbench("export", "reports/latest", "--to", "doors.reqif")
                        .exit())
                .isEqualTo(2);
        assertThat(project.path("doors.reqif")).hasContent("the original");
    }

    @Test
    void importingAgainKeepsLocalInterpretationsAndLosesNothing() throws IOException {
        runWithTwoRequirements();
        String before = Files.readString(project.path(CATALOGUE));
        project.write("next.csv", "id,text,interpretation\n1.10,Reworded.,Theirs.\nC,New.,");

        Outcome outcome = project.signalbench("import", "next.csv", "--to", CATALOGUE);

        assertThat(outcome.out())
                .contains("Added (1): C", "Reworded (1): 1.10", "Removed (1): B", CATALOGUE + ".1.bak");
        assertThat(project.path(CATALOGUE))
                .content()
                .contains("Reworded.", "One reading.", "S 2", "_from-doors")
                .doesNotContain("Theirs");
        assertThat(project.path(CATALOGUE + ".1.bak")).hasContent(before);
    }

    @Test
    void aRefusedImportLeavesTheCatalogueAsItWas() {
        project.write("twice.csv", "id,text\nX,a\nX,b");

        assertThat(project.signalbench("import", "twice.csv", "--to", CATALOGUE).err())
                .contains("twice.csv:3: duplicate id X");
        assertThat(project.path(CATALOGUE)).content().contains("id: A");
    }
}
