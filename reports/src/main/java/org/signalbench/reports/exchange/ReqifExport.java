package org.signalbench.reports.exchange;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.signalbench.reports.catalogue.Requirement;
import org.signalbench.reports.evidence.StoredRun;
import org.signalbench.reports.text.Sha256;
import org.signalbench.reports.text.Xml;

/** A ReqIF 1.2 document. Each requirement has the identifier that it came with, so its tool can match it. */
public final class ReqifExport {
    private static final Column HEADING = new Column("", "ReqIF.ChapterName", 0, entry -> null);
    private static final List<Column> COLUMNS =
            Column.ALL.stream().filter(column -> !column.inReqif().isEmpty()).toList();

    private final StoredRun run;
    private final StringBuilder objects = new StringBuilder();
    private final StringBuilder hierarchy = new StringBuilder();
    private final List<String> openHeadings = new ArrayList<>();
    private final Set<String> identifiers = new HashSet<>();

    private ReqifExport(StoredRun run) {
        this.run = run;
    }

    public static void write(StoredRun run, Path file, boolean zipped) throws IOException {
        byte[] document = new ReqifExport(run).document().getBytes(StandardCharsets.UTF_8);
        if (!zipped) {
            Files.write(file, document);
            return;
        }
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("requirements.reqif"));
            zip.write(document);
        }
    }

    private String document() {
        run.requirements().forEach(this::add);
        enterGroup(List.of());
        String facts = run.facts().entrySet().stream()
                .map(fact -> fact.getKey() + ": " + fact.getValue())
                .collect(Collectors.joining("\n"));
        String title = "Signalbench: " + run.facts().get("Verdict");
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + "<REQ-IF xmlns=\"http://www.omg.org/spec/ReqIF/20110401/reqif.xsd\""
                + " xmlns:xhtml=\"http://www.w3.org/1999/xhtml\">\n"
                + tag(
                        "THE-HEADER",
                        "<REQ-IF-HEADER IDENTIFIER=\"_signalbench-" + Sha256.of(facts) + "\">"
                                + tag("COMMENT", Xml.escape(facts))
                                + tag("CREATION-TIME", run.info().started().toString())
                                + tag("REQ-IF-TOOL-ID", "Signalbench") + tag("REQ-IF-VERSION", "1.0")
                                + tag("SOURCE-TOOL-ID", "Signalbench") + tag("TITLE", Xml.escape(title))
                                + "</REQ-IF-HEADER>")
                + tag(
                        "CORE-CONTENT",
                        tag(
                                "REQ-IF-CONTENT",
                                types()
                                        + tag("SPEC-OBJECTS", objects.toString())
                                        + tag(
                                                "SPECIFICATIONS",
                                                opening("SPECIFICATION", "_signalbench-specification", title) + ">"
                                                        + reference("TYPE", "SPECIFICATION-TYPE", "_signalbench-run")
                                                        + tag("CHILDREN", hierarchy.toString()) + "</SPECIFICATION>")))
                + "</REQ-IF>\n";
    }

    private String types() {
        return tag(
                        "DATATYPES",
                        opening("DATATYPE-DEFINITION-STRING", "_signalbench-STRING", "String")
                                + " MAX-LENGTH=\"1000000\"/>\n"
                                + opening("DATATYPE-DEFINITION-XHTML", "_signalbench-XHTML", "XHTML") + "/>\n")
                + tag(
                        "SPEC-TYPES",
                        objectType("Requirement", COLUMNS) + objectType("Heading", List.of(HEADING))
                                + opening("SPECIFICATION-TYPE", "_signalbench-run", "Run") + "/>\n");
    }

    private String objectType(String name, List<Column> columns) {
        StringBuilder definitions = new StringBuilder();
        for (Column column : columns) {
            String element = "ATTRIBUTE-DEFINITION-" + kind(column);
            definitions.append(opening(element, "_signalbench-" + column.inReqif(), column.inReqif()) + ">"
                    + reference("TYPE", "DATATYPE-DEFINITION-" + kind(column), "_signalbench-" + kind(column))
                    + "</" + element + ">\n");
        }
        return opening("SPEC-OBJECT-TYPE", "_signalbench-" + name, name) + ">"
                + tag("SPEC-ATTRIBUTES", definitions.toString()) + "</SPEC-OBJECT-TYPE>\n";
    }

    private void add(StoredRun.Entry entry) {
        Requirement requirement = entry.requirement();
        String group = requirement.group();
        enterGroup(group == null ? List.of() : Arrays.asList(group.split(Requirement.GROUP_SEPARATOR, -1)));
        String values =
                COLUMNS.stream().map(column -> value(column, column.of(entry))).collect(Collectors.joining());
        String generated = "_signalbench-" + Sha256.of(requirement.id());
        String original = Objects.requireNonNullElse(requirement.reqifId(), generated);
        // An entry that was copied in the catalogue can carry its twin's identifier.
        addObject(identifiers.contains(original) ? generated : original, "Requirement", values);
        hierarchy.append("</SPEC-HIERARCHY>\n");
    }

    private void enterGroup(List<String> headings) {
        while (openHeadings.size() > headings.size()
                || !openHeadings.equals(headings.subList(0, openHeadings.size()))) {
            openHeadings.remove(openHeadings.size() - 1);
            hierarchy.append("</CHILDREN></SPEC-HIERARCHY>\n");
        }
        for (String heading : headings.subList(openHeadings.size(), headings.size())) {
            openHeadings.add(heading);
            addObject("_signalbench-heading-" + identifiers.size(), "Heading", value(HEADING, heading));
            hierarchy.append("<CHILDREN>\n");
        }
    }

    /** Leaves the object's node in the hierarchy open. */
    private void addObject(String identifier, String type, String values) {
        identifiers.add(identifier);
        objects.append(opening("SPEC-OBJECT", identifier, "") + ">" + tag("VALUES", values)
                + reference("TYPE", "SPEC-OBJECT-TYPE", "_signalbench-" + type) + "</SPEC-OBJECT>\n");
        hierarchy.append(opening("SPEC-HIERARCHY", "_signalbench-node-" + identifiers.size(), "") + ">"
                + reference("OBJECT", "SPEC-OBJECT", identifier));
    }

    private static String value(Column column, String text) {
        String element = "ATTRIBUTE-VALUE-" + kind(column);
        String definition =
                reference("DEFINITION", "ATTRIBUTE-DEFINITION-" + kind(column), "_signalbench-" + column.inReqif());
        if (text.isEmpty()) {
            return "";
        } else if (column.equals(Column.TEXT)) {
            String paragraphs = Arrays.stream(text.split("\n{2,}", -1))
                    .map(paragraph -> tag("xhtml:p", Xml.escape(paragraph).replace("&#10;", "<xhtml:br/>")))
                    .collect(Collectors.joining());
            return tag(element, definition + tag("THE-VALUE", tag("xhtml:div", paragraphs)));
        }
        return "<" + element + " THE-VALUE=\"" + Xml.escape(text) + "\">" + definition + "</" + element + ">\n";
    }

    private static String kind(Column column) {
        return column.equals(Column.TEXT) ? "XHTML" : "STRING";
    }

    /** An opening tag without its closing bracket. */
    private String opening(String element, String identifier, String name) {
        return "<" + element + " IDENTIFIER=\"" + Xml.escape(identifier) + "\" LAST-CHANGE=\""
                + run.info().started() + "\"" + (name.isEmpty() ? "" : " LONG-NAME=\"" + Xml.escape(name) + "\"");
    }

    private static String reference(String holder, String kind, String identifier) {
        return "<" + holder + "><" + kind + "-REF>" + Xml.escape(identifier) + "</" + kind + "-REF></" + holder + ">";
    }

    private static String tag(String element, String xml) {
        return "<" + element + ">" + xml + "</" + element + ">\n";
    }
}
