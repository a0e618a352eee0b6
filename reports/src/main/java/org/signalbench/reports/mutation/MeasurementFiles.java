package org.signalbench.reports.mutation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.signalbench.reports.html.Templates;
import org.signalbench.reports.input.FileNames;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.output.Folders;
import org.signalbench.reports.text.SafeWrite;

/** The page and the JSON file of a measurement. */
public final class MeasurementFiles {
    /** Where a run's report keeps them. */
    public static final String FOLDER = "mutation";

    private MeasurementFiles() {}

    /** The measurements that every one of these reports holds. */
    public static List<Measurement> commonTo(List<InputFile> reports) throws IOException {
        List<Measurement> common = new ArrayList<>(heldBy(reports.get(0)));
        for (InputFile report : reports.subList(1, reports.size())) {
            common.retainAll(heldBy(report));
        }
        return common;
    }

    private static List<Measurement> heldBy(InputFile report) throws IOException {
        InputFile folder = report.child(FOLDER);
        return Files.isDirectory(folder.path())
                ? Folders.children(folder.path()).stream()
                        .map(file -> folder.child(FileNames.relative(folder.path(), file)))
                        .filter(file -> file.ending().equals("json"))
                        .map(MeasurementJson::read)
                        .toList()
                : List.of();
    }

    public static void write(Measurement measurement, Path folder) throws IOException {
        SafeWrite.replace(
                folder.resolve(measurement.name() + ".json"), draft -> MeasurementJson.write(measurement, draft));

        SafeWrite.replace(
                folder.resolve(measurement.name() + ".html"),
                draft -> Files.writeString(draft, Templates.render("mutation.jte", measurement)));
    }
}
