package org.signalbench.reports.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest extends CatalogueFiles {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,text\n1.10,\"a, b; é\"\n",
                "ID;TEXT\r\n1.10;\"a, b; é\"",
                "Text\tId\na, b; é\t1.10\n",
                "Our requirements, issue 3\n\nReq. ID,Requirement,Owner\n,,\n 1.10 , \"a, b; é\" ,x\n\n",
                "sep=;\n;Kennung;Anforderung;\n;1.10;\"a, b; é\";\n;Kennung;Anforderung;\n",
                "\"Draft\" of May\nid,text\n1.10,\"a, b; é\"\n",
                "Requirement,Description\n1.10,\"a, b; é\",,\n"
            })
    void aTableReadsTheSameHoweverItWasSaved(String csv) throws IOException {
        assertThat(read("r.csv", csv).requirements())
                .extracting(Requirement::id, Requirement::text)
                .containsExactly(tuple("1.10", "a, b; é"));
        assertThat(messages()).isEmpty();
    }

    @Test
    void headingsBecomeGroupsAndWhatIsLeftOutIsCounted() throws IOException {
        Catalogue catalogue = read("r.csv", """
                ID,Object Heading,Object Text,Type,Sources,Justification
                1,Brakes,,,,
                2,,Some background.,Information,,
                3,,"First.

                Second.",Requirement,S 1; S 2,n/a
                """);

        assertThat(catalogue.requirements())
                .extracting(
                        Requirement::id,
                        Requirement::group,
                        Requirement::text,
                        Requirement::citations,
                        Requirement::justification)
                .containsExactly(tuple("3", "Brakes", "First.\n\nSecond.", List.of("S 1", "S 2"), null));
        assertThat(catalogue.files().get(0).notes()).contains("1 item left out: of the type Information.");
    }

    static List<Arguments> mistakes() {
        return List.of(
                arguments(
                        "Code;Wording\nA;a\n",
                        "r.csv:1: cannot tell which attribute or column holds the id. Found: Code, Wording"),
                arguments(
                        "id;Wording\nA;a\n",
                        "r.csv:1: cannot tell which attribute or column holds the text. Found: id, Wording"),
                arguments("id,text\nA,\"one\ntwo\"\n,b\n", "r.csv:4: this requirement has no \"id\""),
                arguments("id,text\nA,\n", "r.csv:2: this requirement has no \"text\""),
                arguments("id,text\nA,brake, then stop\n", "r.csv:2: this row has more cells than the header"),
                arguments("id,text\nA,a\nB,\"open\nC,c\n", "r.csv:3: a quote in this row is not closed"),
                arguments("id,text,Text\nA,a,b\n", "r.csv:1: the column \"text\" is there twice"),
                arguments("id,text\nA,a\nA,b\n", "r.csv:3: duplicate id A, first used at r.csv:2"),
                arguments("", "r.csv:1: cannot tell"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aMistakeGetsOneMessageWithItsLine(String csv, String message) throws IOException {
        read("r.csv", csv);

        assertThat(messages()).singleElement().asString().startsWith(message);
    }

    @Test
    void namedColumnsWinOverTheGuess() throws IOException {
        named = new CatalogueFile.Attributes(Optional.of("code"), Optional.of("Wording"));

        assertThat(read("r.csv", "id,text,Code,Wording\n1,x,A,a\n").requirements())
                .extracting(Requirement::id, Requirement::text)
                .containsExactly(tuple("A", "a"));
    }

    private static byte[] workbook(Consumer<Worksheet> rows) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
            workbook.newWorksheet("Cover").value(0, 0, "Our specification");
            Worksheet sheet = workbook.newWorksheet("List");
            sheet.value(1, 1, "ID");
            sheet.value(1, 2, "Text");
            rows.accept(sheet);
        }
        return bytes.toByteArray();
    }

    @Test
    void aNumberInAWorkbookIsReadAsItsCellShowsIt() throws IOException {
        Catalogue catalogue = read("r.xlsx", workbook(sheet -> {
            sheet.value(2, 1, 4399);
            sheet.value(3, 1, 1.1);
            sheet.style(3, 1).format("0.00").set();
            sheet.value(5, 1, 7);
            sheet.style(5, 1).format("\"R-\"000").set();
            sheet.value(6, 1, 0.1 + 0.2);
            List.of(2, 3, 5, 6).forEach(row -> sheet.value(row, 2, "one_x000D_\ntwo"));
        }));

        assertThat(catalogue.ids()).containsExactly("4399", "1.10", "R-007", "0.3");
        assertThat(catalogue.requirements().get(0).text()).isEqualTo("one\ntwo");
        assertThat(catalogue.files().get(0).notes()).anyMatch(note -> note.contains("r.xlsx[Cover]"));
    }

    @Test
    void anIdThatExcelTurnedIntoADateIsRefused() throws IOException {
        read("r.xlsx", workbook(sheet -> {
            sheet.value(2, 1, LocalDate.of(2026, 2, 1));
            sheet.style(2, 1).format("d.m").set();
            sheet.value(2, 2, "text");
        }));

        assertThat(messages())
                .singleElement()
                .asString()
                .startsWith("r.xlsx[List]:3: the id or text in this row is a date");
    }

    @Test
    void aFileThatIsNoWorkbookIsRefused() throws IOException {
        read("r.xlsx", "id,text\nA,a");
        read("s.xlsx", zip("other.txt", "text"));

        assertThat(messages()).hasSize(2).allMatch(message -> message.matches("(?s)[rs].xlsx:1: .*Save .*"));
    }
}
