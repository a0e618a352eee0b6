package org.signalbench.reports.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReqifTest extends CatalogueFiles {
    private static final String ID = "ReqIF.ForeignID";
    private static final String TEXT = "ReqIF.Text";
    private static final String CHAPTER = "ReqIF.ChapterName";

    /** An attribute that has no definition goes by its identifier, which keeps these documents short. */
    private static String reqif(String objects, String hierarchy) {
        return """
                <REQ-IF xmlns="http://www.omg.org/spec/ReqIF/20110401/reqif.xsd"><CORE-CONTENT><REQ-IF-CONTENT>
                <DATATYPES><DATATYPE-DEFINITION-ENUMERATION IDENTIFIER="kinds"><SPECIFIED-VALUES>
                  <ENUM-VALUE IDENTIFIER="remark" LONG-NAME="Information"/>
                </SPECIFIED-VALUES></DATATYPE-DEFINITION-ENUMERATION></DATATYPES>
                <SPEC-TYPES><SPEC-OBJECT-TYPE IDENTIFIER="unnamed"/><SPEC-OBJECT-TYPE IDENTIFIER="h" LONG-NAME="Heading"/>
                  <SPEC-OBJECT-TYPE IDENTIFIER="r" LONG-NAME="System Requirement"/></SPEC-TYPES>
                <SPEC-OBJECTS>
                %s</SPEC-OBJECTS>
                <SPECIFICATIONS><SPECIFICATION><CHILDREN>%s</CHILDREN></SPECIFICATION></SPECIFICATIONS>
                </REQ-IF-CONTENT></CORE-CONTENT></REQ-IF>
                """.formatted(objects, hierarchy);
    }

    private static String object(String identifier, String type, String... values) {
        return "<SPEC-OBJECT IDENTIFIER='" + identifier + "'><VALUES>" + String.join("", values) + "</VALUES><TYPE><R>"
                + type + "</R></TYPE></SPEC-OBJECT>\n";
    }

    private static String value(String attribute, String xhtml) {
        return "<ATTRIBUTE-VALUE-XHTML><DEFINITION><R> " + attribute + " </R></DEFINITION><THE-VALUE><div>" + xhtml
                + "</div></THE-VALUE></ATTRIBUTE-VALUE-XHTML>";
    }

    private static String node(String object, String... children) {
        return "<SPEC-HIERARCHY><OBJECT><R>" + object + "</R></OBJECT><CHILDREN>" + String.join("", children)
                + "</CHILDREN></SPEC-HIERARCHY>";
    }

    private static String oneRequirement(String xhtml) {
        return reqif(object("_1", "r", value(ID, "R-1"), value(TEXT, xhtml)), "");
    }

    @Test
    void theHierarchyGivesOrderAndGroupsAndLosesNothing() throws IOException {
        String remark = "<ATTRIBUTE-VALUE-ENUMERATION><DEFINITION><R>IE Object Type</R></DEFINITION>"
                + "<VALUES><R>remark</R></VALUES></ATTRIBUTE-VALUE-ENUMERATION>";
        String objects = object("loose", "unnamed", value(ID, "4"), value(TEXT, "outside the hierarchy"))
                + object("top", "unnamed", value(ID, "9"), value(CHAPTER, "Brakes"))
                + object("sub", "h", value(CHAPTER, "Emergency"), value(TEXT, "A heading with text"))
                + object("a", "r", value(ID, "1"), value(CHAPTER, "A title"), value(TEXT, "inside"))
                + object("b", "r", value(ID, "2"), value(CHAPTER, "Only a title"))
                + object("c", "unnamed", value(ID, "3"), value(TEXT, "after"))
                + object("info", "unnamed", value(ID, "8"), value(TEXT, "background"), remark);
        String hierarchy =
                node("top", node("sub", node("a")), node("nowhere"), node("b"), node("a")) + node("c") + node("info");

        Catalogue catalogue = read("r.reqif", reqif(objects, hierarchy));

        assertThat(catalogue.requirements())
                .extracting(
                        Requirement::id,
                        Requirement::reqifId,
                        Requirement::group,
                        Requirement::title,
                        Requirement::text)
                .containsExactly(
                        tuple("1", "a", "Brakes > Emergency", "A title", "inside"),
                        tuple("2", "b", "Brakes", null, "Only a title"),
                        tuple("3", "c", null, null, "after"),
                        tuple("4", "loose", null, null, "outside the hierarchy"));
        assertThat(catalogue.files().get(0).notes())
                .contains(
                        "The hierarchy names 1 object that the file lacks.",
                        "1 item left out: of the type Information.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "<p> One <b>bold</b> <!-- no -->word. </p> <p>Two<br/>lines</p>;One bold word.~~Two~lines",
                "If:<ul><li><p>a</p></li><li>b</li></ul><ol><li>c</li><li>d</li></ol>;If:~~- a~- b~~1. c~2. d",
                "<table><tr><th>v</th><th>d</th></tr><tr><td><p>80</p></td><td><p>400</p></td></tr></table>;v | d~80 | 400",
                "10<sup>-9</sup> at <del>80</del> 60;10^-9 at [struck out: 80] 60",
                "<object data='plan.png'>fallback</object><![CDATA[ a<b]]>;[attachment: plan.png] a<b"
            })
    void richTextKeepsItsStructureAndItsMeaning(String xhtml, String text) throws IOException {
        assertThat(read("r.reqif", oneRequirement(xhtml)).requirements().get(0).text())
                .isEqualTo(text.replace('~', '\n'));
    }

    @Test
    void aSingleTextAttributeIsTheTextAndTheIdentifierStandsInForAnId() throws IOException {
        Catalogue catalogue = read("r.reqif", reqif(object("_x", "unnamed", value("Our wording", "text")), ""));

        assertThat(catalogue.ids()).containsExactly("_x");
        assertThat(catalogue.files().get(0).notes().get(0)).contains("No attribute looks like an id", "Our wording");
    }

    @Test
    void whereTheTextCannotBeGuessedTheAttributesAreListed() throws IOException {
        read("r.reqif", reqif(object("_x", "r", value("Wortlaut", "a"), value("Hinweis", "b")), ""));

        assertThat(messages()).singleElement().asString().contains("Found: Wortlaut, Hinweis", "--text-attribute");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,windows-1252,Größe",
        "UTF-16,UTF-16,Größe",
        "ISO-8859-2,ISO-8859-2,Łódź",
        "ISO-8859-1,ISO-8859-1,é"
    })
    void accentsSurviveTheEncoding(String declared, Charset saved, String text) throws IOException {
        String document = "<?xml version='1.0' encoding='" + declared + "'?>" + oneRequirement(text);

        assertThat(read("r.reqif", document.getBytes(saved))
                        .requirements()
                        .get(0)
                        .text())
                .isEqualTo(text);
    }

    @Test
    void noEntityIsRead() throws IOException {
        String secret = Files.writeString(folder.resolve("secret.txt"), "hidden")
                .toUri()
                .toString();

        read("r.reqif", "<!DOCTYPE r [<!ENTITY e SYSTEM '" + secret + "'>]>" + oneRequirement("&e;"));

        assertThat(messages()).singleElement().asString().startsWith("r.reqif:1: the file has a DOCTYPE");
    }

    @Test
    void brokenAndBottomlessXmlIsRefusedWithItsLine() throws IOException {
        read("a.reqif", oneRequirement("<b>"));
        read("b.reqif", oneRequirement("<b>".repeat(10_000)));
        read("c.reqif", "<html/>");

        assertThat(String.join("\n", messages()))
                .containsSubsequence(
                        "a.reqif:8: not valid XML", "b.reqif:8: nested more than", "c.reqif:1: this is not ReqIF");
    }

    @Test
    void anArchiveIsReadInMemoryWhateverItsEntriesAreCalled() throws IOException {
        assertThat(read("r.reqifz", zip("../escaped.reqif", oneRequirement("text")))
                        .ids())
                .containsExactly("R-1");
        assertThat(folder.resolveSibling("escaped.reqif")).doesNotExist();
    }

    @Test
    void anArchiveThatUnpacksBeyondTheLimitIsRefused() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("r.reqif"));
            byte[] megabyte = new byte[1 << 20];
            for (int i = 0; i < 257; i++) {
                zip.write(megabyte);
            }
        }

        read("r.reqifz", bytes.toByteArray());
        read("r.xlsx", bytes.toByteArray());

        assertThat(messages()).hasSize(2).allMatch(message -> message.contains("unpacks to more than 256 MB"));
    }
}
