package org.signalbench.runner.mutation;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Problem;
import org.signalbench.reports.mutation.Measurement;
import org.signalbench.reports.mutation.MeasurementJson;

/** Finds the measurements that a run may show. */
public final class CurrentMeasurements {
    private CurrentMeasurements() {}

    /** Whole measurements of the checkout as it is now: that of all subsystems, or else those of single ones. */
    public static List<Measurement> of(Checkout checkout, Path suite, PrintWriter warnings) throws IOException {
        if (!Files.isDirectory(checkout.measurements())
                || !Files.isDirectory(checkout.features())
                || !Files.isSameFile(suite, checkout.features())) {
            return List.of();
        }
        String fingerprint = checkout.fingerprint();
        Function<String, Stream<Measurement>> current =
                scope -> read(checkout.measurements().resolve(scope + ".json"), warnings)
                        .filter(found -> found.scope().equals(scope)
                                && !found.isPartial()
                                && found.fingerprint().equals(fingerprint));
        List<Measurement> all = current.apply(Measurement.ALL).toList();
        return all.isEmpty() ? Subsystems.NAMES.stream().flatMap(current).toList() : all;
    }

    private static Stream<Measurement> read(Path file, PrintWriter warnings) {
        try {
            return Files.exists(file)
                    ? Stream.of(MeasurementJson.read(new InputFile(file, file.toString())))
                    : Stream.empty();
        } catch (BadInput damaged) {
            Problem first = damaged.problems().get(0);
            warnings.println(first.place() + ": warning, this measurement is left out: " + first.cause());
            return Stream.empty();
        }
    }
}
