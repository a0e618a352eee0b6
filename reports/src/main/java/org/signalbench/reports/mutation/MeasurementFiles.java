package org.signalbench.reports.mutation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.signalbench.reports.html.Templates;
import org.signalbench.reports.text.SafeWrite;

/** The page and the JSON file of a measurement. */
public final class MeasurementFiles {
    private MeasurementFiles() {}

    public static void write(Measurement measurement, Path folder, boolean withPage) throws IOException {
        SafeWrite.replace(
                folder.resolve(measurement.name() + ".json"), draft -> MeasurementJson.write(measurement, draft));
        if (withPage) {
            SafeWrite.replace(
                    folder.resolve(measurement.name() + ".html"),
                    draft -> Files.writeString(draft, Templates.render("mutation.jte", measurement)));
        }
    }
}
