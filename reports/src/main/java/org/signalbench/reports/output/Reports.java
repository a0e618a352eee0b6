package org.signalbench.reports.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.signalbench.reports.allure.AllurePage;
import org.signalbench.reports.allure.AllureResults;
import org.signalbench.reports.html.IndexPage;
import org.signalbench.reports.input.FileNames;
import org.signalbench.reports.result.PackedInput;
import org.signalbench.reports.result.RunResult;

/** Writes every report from the one result. */
public final class Reports {
    public static final List<String> ALWAYS_WRITTEN =
            List.of(SummaryJson.FILE_NAME, "junit.xml", "traceability.csv", "messages.ndjson");

    private static final List<String> PAGES = List.of("index.html", "allure/index.html");

    private Reports() {}

    public static void write(RunResult run, Path folder, boolean withPages) throws IOException {
        for (PackedInput input : run.info().inputs()) {
            Path copy = FileNames.resolve(folder, input.file());
            Files.createDirectories(copy.getParent());
            Files.write(copy, input.original().bytes());
        }
        SummaryJson.write(run, withPages ? PAGES : List.of(), folder.resolve(SummaryJson.FILE_NAME));
        JunitXml.write(run, folder.resolve("junit.xml"));
        TraceabilityCsv.write(run, folder.resolve("traceability.csv"));
        AllureResults.write(run, folder);
        if (withPages) {
            IndexPage.write(run, folder.resolve("index.html"));
            AllurePage.write(run, folder);
        }
    }
}
