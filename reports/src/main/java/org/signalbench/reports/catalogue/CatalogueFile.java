package org.signalbench.reports.catalogue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Problems;

/** What one file holds, in any format. {@code notes} says what was guessed or left out in reading it. */
public record CatalogueFile(
        InputFile input, List<Requirement> requirements, Map<String, String> documents, List<String> notes) {

    /** The attributes or columns that the user named. Those not named are guessed. */
    public record Attributes(Optional<String> id, Optional<String> text) {
        public static final Attributes GUESSED = new Attributes(Optional.empty(), Optional.empty());
    }

    public static CatalogueFile read(InputFile input, String subsystem, Attributes named, Problems problems) {
        return switch (input.ending()) {
            case "yaml", "yml", "json" -> YamlCatalogue.read(input, subsystem, problems);
            case "csv", "tsv" ->
                new ItemReader(input, subsystem, named, problems).read(CsvItems.read(input, named, problems));
            case "xlsx" ->
                new ItemReader(input, subsystem, named, problems).read(XlsxItems.read(input, named, problems));
            case "reqif", "reqifz" -> new ItemReader(input, subsystem, named, problems).read(ReqifItems.read(input));
            default ->
                throw new BadInput(
                        input.at(0),
                        "requirements cannot be read from this kind of file",
                        "Save them as .yaml, .csv, .xlsx, .reqif or .reqifz.");
        };
    }
}
