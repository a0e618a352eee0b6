package org.signalbench.reports.exchange;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.evidence.StoredRun;

/** One thing that an export says of each requirement. The names are those that an import recognises. */
record Column(String inSheet, String inReqif, int width, Function<StoredRun.Entry, @Nullable String> reader) {
    static final Column TEXT =
            new Column("Text", "ReqIF.Text", 70, entry -> entry.requirement().text());
    static final Column GROUP =
            new Column("Group", "", 25, entry -> entry.requirement().group());
    static final Column REQIF_ID =
            new Column("ReqIF ID", "", 20, entry -> entry.requirement().reqifId());

    static final List<Column> ALL = List.of(
            new Column("ID", "ReqIF.ForeignID", 18, entry -> entry.requirement().id()),
            new Column("Title", "ReqIF.Name", 30, entry -> entry.requirement().title()),
            TEXT,
            new Column(
                    "Verdict",
                    "Signalbench.Verdict",
                    13,
                    entry -> entry.verdict().key()),
            new Column("Suspect", "Signalbench.Suspect", 9, entry -> String.valueOf(entry.suspect())),
            new Column(
                    "Scenarios run",
                    "Signalbench.ScenariosRun",
                    10,
                    entry -> String.valueOf(entry.scenarios().size())),
            new Column(
                    "Subsystem",
                    "Signalbench.Subsystem",
                    13,
                    entry -> entry.requirement().subsystem()),
            GROUP,
            new Column(
                    "Sources",
                    "Sources",
                    20,
                    entry -> String.join("; ", entry.requirement().citations())),
            new Column(
                    "Interpretation",
                    "Interpretation",
                    45,
                    entry -> entry.requirement().interpretation()),
            new Column(
                    "Justification",
                    "Justification",
                    30,
                    entry -> entry.requirement().justification()),
            REQIF_ID);

    String of(StoredRun.Entry entry) {
        return requireNonNullElse(reader.apply(entry), "");
    }
}
