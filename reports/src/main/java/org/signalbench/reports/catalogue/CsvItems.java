package org.signalbench.reports.catalogue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Problems;

/** Reads a CSV file. Its separator is the one under which it has a header. */
final class CsvItems {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

    /** {@code brokenAt} is the line of the row at which the quotes stopped making sense, or 0. */
    private record Reading(Sheet sheet, int brokenAt) {}

    private CsvItems() {}

    static Item.Batches read(InputFile input, CatalogueFile.Attributes named, Problems problems) {
        String text = input.text();
        List<Reading> readings = new ArrayList<>();
        for (char separator : SEPARATORS) {
            Reading reading = parse(text, separator, input, named, false);
            if (reading.sheet().header().isEmpty()) {
                // A title above the header need not be good CSV. Such a file is read leniently throughout.
                reading = parse(text, separator, input, named, true);
            }
            Optional<Sheet.Row> header = reading.sheet().header();
            if (header.isPresent() && reading.brokenAt() > 0) {
                throw new BadInput(
                        input.at(reading.brokenAt()),
                        "a quote in this row is not closed, or text follows its closing quote",
                        "Put the whole cell in quotes, and double each quote inside it.");
            }
            if (header.isPresent()) {
                return new Item.Batches(List.of(reading.sheet().batch(header.get(), true, problems)), List.of());
            }
            readings.add(reading);
        }
        throw readings.stream()
                .map(Reading::sheet)
                .max(Comparator.comparing(Sheet::looksLikeRequirements)
                        .thenComparingInt(sheet -> sheet.widest().filled().size()))
                .orElseThrow()
                .noHeader();
    }

    private static Reading parse(
            String text, char separator, InputFile input, CatalogueFile.Attributes named, boolean textAfterQuotes) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(textAfterQuotes)
                .get();
        List<Sheet.Row> rows = new ArrayList<>();
        int line = 1;
        int brokenAt = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                rows.add(new Sheet.Row(line, record.toList()));
                line = Math.toIntExact(parser.getCurrentLineNumber()) + 1;
            }
        } catch (IOException | UncheckedIOException badQuotes) {
            brokenAt = line;
        }
        return new Reading(new Sheet(input.shownAs(), rows, named), brokenAt);
    }
}
