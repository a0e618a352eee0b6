package org.signalbench.reports.output;

import java.io.IOException;
import java.nio.file.Path;
import org.signalbench.reports.allure.AllurePage;
import org.signalbench.reports.allure.AllureResults;
import org.signalbench.reports.html.IndexPage;
import org.signalbench.reports.result.RunResult;

/** Writes every report from the one result. */
public final class Reports {
    private Reports() {}

    public static void write(RunResult run, Path folder, boolean withPages) throws IOException {
        SummaryJson.write(run, folder.resolve(SummaryJson.FILE_NAME));
        JunitXml.write(run, folder.resolve("junit.xml"));
        TraceabilityCsv.write(run, folder.resolve("traceability.csv"));
        AllureResults.write(run, folder);
        if (withPages) {
            IndexPage.write(run, folder.resolve("index.html"));
            AllurePage.write(run, folder);
        }
    }
}
