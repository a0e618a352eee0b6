package org.signalbench.reports.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.signalbench.reports.allure.AllurePage;
import org.signalbench.reports.allure.AllureResults;
import org.signalbench.reports.html.IndexPage;
import org.signalbench.reports.input.FileNames;
import org.signalbench.reports.mutation.Measurement;
import org.signalbench.reports.mutation.MeasurementFiles;
import org.signalbench.reports.result.PackedInput;
import org.signalbench.reports.result.RunResult;
import org.signalbench.reports.text.FileWork;

/** Writes every report from the one result. */
public final class Reports {
    public static final String MESSAGES = "messages.ndjson";
    public static final List<String> ALWAYS_WRITTEN =
            List.of(SummaryJson.FILE_NAME, "junit.xml", "traceability.csv", MESSAGES);

    private static final List<String> PAGES = List.of("index.html", "allure/index.html");

    private Reports() {}

    public static void write(RunResult run, List<Measurement> measurements, Path folder, boolean withPages)
            throws IOException {
        FileWork.runAll(List.of(
                () -> {
                    AllureResults.write(run, folder);
                    if (withPages) {
                        AllurePage.write(run, folder);
                    }
                },
                () -> {
                    copyInputs(run, folder);
                    SummaryJson.write(run, withPages ? PAGES : List.of(), folder.resolve(SummaryJson.FILE_NAME));
                    JunitXml.write(run, folder.resolve("junit.xml"));
                    TraceabilityCsv.write(run, folder.resolve("traceability.csv"));
                    for (Measurement measurement : measurements) {
                        MeasurementFiles.write(measurement, folder.resolve(MeasurementFiles.FOLDER));
                    }
                    if (withPages) {
                        IndexPage.write(run, measurements, folder.resolve("index.html"));
                    }
                }));
    }

    private static void copyInputs(RunResult run, Path folder) throws IOException {
        for (PackedInput input : run.info().inputs()) {
            Path copy = FileNames.resolve(folder, input.file());
            Files.createDirectories(copy.getParent());
            Files.write(copy, input.original().bytes());
        }
    }
}
