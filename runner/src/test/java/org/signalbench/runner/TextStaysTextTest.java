package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.signalbench.runner.Samples.failing;
import static org.signalbench.runner.Samples.feature;
import static org.signalbench.runner.Samples.passing;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.signalbench.reports.output.Folders;
import org.w3c.dom.Element;

class TextStaysTextTest extends InProject {
    private static final String TITLE = "Größe: \"é\" ? ../ </title><script>alert(1)</script> & ]]> ${x} 🚂";

    @Test
    void aTitleIsIntactEverywhereAndNamesNoFile() throws Exception {
        Outcome outcome =
                project.write(FEATURE, feature(failing("@req:A", TITLE))).signalbench("run");

        Element testCase = (Element) DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(outcome.report().resolve("junit.xml").toFile())
                .getElementsByTagName("testcase")
                .item(0);
        assertThat(testCase.getAttribute("name")).isEqualTo(TITLE);
        assertThat(outcome.scenarios("name")).containsExactly(TITLE);
        assertThat(outcome.allureResults().get(0).get("name").asText()).isEqualTo(TITLE);
        assertThat(rows(outcome).get(0).get("scenario")).isEqualTo(TITLE);
        assertThat(outcome.out()).contains(TITLE);
        assertThat(outcome.read("index.html"))
                .contains("&lt;script&gt;alert(1)")
                .doesNotContain("<script>alert");
        assertThat(Folders.files(outcome.report()))
                .allSatisfy(file -> assertThat(file.getFileName().toString()).matches("[\\w.-]+"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)"})
    void noCellStartsAFormula(String text) throws IOException {
        project.write(
                        "features/requirements.yaml",
                        "requirements: [{id: A, title: '" + text + "', text: '" + text + "'}]")
                .write(FEATURE, feature(passing("@req:A", text)));

        CSVRecord row = rows(project.run()).get(0);

        assertThat(List.of(row.get("title"), row.get("text"), row.get("scenario")))
                .containsOnly("'" + text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "UTF-16", "x-UTF-16LE-BOM"})
    void aFeatureKeepsItsAccentsInAnyEncoding(String encoding) {
        String german = """
                # language: de
                Funktionalität: Überwachung
                  @req:A
                  Szenario: Größe überschritten
                    Angenommen the ATP is in charge under Speed80
                    Wenn ERTMS reports a speed of 80,5km/h
                    Dann the ATP requests “bell”
                """;

        Outcome outcome = project.write(FEATURE, german.replace("\n", "\r\n").getBytes(Charset.forName(encoding)))
                .run();

        assertThat(outcome.exit()).isZero();
        assertThat(outcome.scenarios("name")).containsExactly("Größe überschritten");
        assertThat(outcome.read("messages.ndjson")).contains("Größe überschritten");
    }

    @Test
    void aFeatureFromAWordProcessorRunsAndKeepsItsTitle() {
        String french = """
        # language: fr
        Fonctionnalité : L’alerte
          @req:A~@lent
          Plan du scénario~: L’alerte « sonore »
            Soit the ATP’s warning time is 2,5~s
            Et~the ATP is  in~charge under Speed80
            Quand ERTMS reports a speed of <v>
            Alors the ATP requests «~bell~»
            Exemples :
              | v       |
              | 85~km/h |
        """;

        Outcome outcome = project.write(FEATURE, french.replace('~', '\u00a0')).run();

        assertThat(outcome.exit()).as(outcome.err()).isZero();
        assertThat(outcome.scenarios("name")).containsExactly("L’alerte « sonore »");
    }

    private static List<CSVRecord> rows(Outcome outcome) throws IOException {
        return CSVFormat.RFC4180
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(outcome.read("traceability.csv").substring(1)))
                .getRecords();
    }
}
