package org.signalbench.reports.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Problem;
import org.signalbench.reports.input.Problems;

class CatalogueTest {
    private final Problems problems = new Problems();

    @TempDir
    Path folder;

    private Catalogue read(String yaml) throws IOException {
        Path file = Files.writeString(folder.resolve("r.yaml"), yaml);
        return Catalogue.read(List.of(new Catalogue.File(InputFile.of(file, folder), "atp")), problems);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.10", "007", "1e3", "0x1F", "no", "true", "2024-01-02", "1_000", "12:30", "A#1", "é/ü"})
    void anIdStaysAsWritten(String id) throws IOException {
        assertThat(read("requirements:\n  - id: " + id + "\n    text: t\n").ids())
                .containsExactly(id);
        assertThat(problems.sorted()).isEmpty();
    }

    @Test
    void aSourceIsNamedByItsDocumentsTitle() throws IOException {
        Requirement requirement = read("""
                documents:
                  SPEC: The big book
                requirements:
                  - id: A # a comment
                    text: "Rule #1A fires"
                    sources: [SPEC 1.10, other 2]
                """).requirements().get(0);

        assertThat(requirement.text()).isEqualTo("Rule #1A fires");
        assertThat(requirement.citations()).containsExactly("SPEC 1.10", "other 2");
        assertThat(requirement.sources())
                .extracting(Requirement.Source::inFull)
                .containsExactly("The big book, 1.10", "other 2");
        assertThat(problems.sorted()).isEmpty();
    }

    @Test
    void anAliasStandsForItsValue() throws IOException {
        Catalogue catalogue = read("""
                requirements:
                  - {id: A, text: &same the text, sources: &both [S 1, S 2]}
                  - {id: B, text: *same, sources: *both}
                """);

        assertThat(catalogue.requirements().get(1).text()).isEqualTo("the text");
        assertThat(catalogue.requirements().get(1).citations()).containsExactly("S 1", "S 2");
    }

    @Test
    void aBlankJustificationJustifiesNothing() throws IOException {
        Catalogue catalogue = read("requirements:\n  - {id: A, text: t, justification: ' '}\n");

        assertThat(catalogue.requirements().get(0).justification()).isNull();
    }

    static List<Arguments> mistakes() {
        return List.of(
                arguments("  - id: A\n", "r.yaml:2: \"text\" is missing"),
                arguments("  - text: t\n", "r.yaml:2: \"id\" is missing"),
                arguments("  - id: A B\n    text: t\n", "r.yaml:2: the id \"A B\" holds a space"),
                arguments("  - id: A@B\n    text: t\n", "r.yaml:2: the id \"A@B\" holds a space or an @"),
                arguments(
                        "  - {id: A, text: t}\n  - {id: A, text: u}\n",
                        "r.yaml:3: duplicate id A, first used at r.yaml:2"),
                arguments("  - id: A\n    text: t\n    id: B\n", "r.yaml:4: \"id\" is given twice"),
                arguments("  - id: A\n    text: t\n    justifcation: j\n", "r.yaml:4: unknown field \"justifcation\""),
                arguments(
                        "  - id: A\n    text: t\n    justification: false\n",
                        "r.yaml:4: \"false\" is no justification"),
                arguments("  - id: A\n    text: Rule #1A fires\n", "r.yaml:3: YAML would drop the rest of this line"),
                arguments("  - id: A\n    text: Note: this\n", "r.yaml:3: not valid YAML"),
                arguments("  - id: A\n\ttext: t\n", "r.yaml:3: not valid YAML"),
                arguments("  - id: A\n    text: *nowhere\n", "r.yaml:3: "),
                arguments("  - id: A\n    text: [a, b]\n", "r.yaml:3: \"text\" must be one value"),
                arguments("  - {id: A, text: t}\n---\nrequirements: []\n", "r.yaml:4: a second document"),
                arguments("  - " + "[".repeat(60) + "]".repeat(60), "r.yaml:2: nested more than 50 levels"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aMistakeGetsOneMessageWithItsLine(String entries, String message) throws IOException {
        read("requirements:\n" + entries);

        assertThat(problems.sorted())
                .map(Problem::toString)
                .singleElement()
                .asString()
                .startsWith(message);
    }

    @Test
    void aliasesThatMultiplyAreRefused() throws IOException {
        StringBuilder yaml = new StringBuilder("a0: &a0 [x, x]\n");
        for (int i = 1; i < 40; i++) {
            yaml.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
        }

        read(yaml.toString());

        assertThat(problems.sorted()).singleElement().asString().contains("aliases");
    }
}
