package org.signalbench.runner;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.catalogue.Catalogue;
import org.signalbench.reports.catalogue.CatalogueFile;
import org.signalbench.reports.exchange.Import;
import org.signalbench.reports.input.FileNames;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.text.Numbers;
import org.signalbench.reports.text.SafeWrite;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = {
            "Turns a ReqIF, ReqIFz, CSV or xlsx file into a catalogue.",
            "Importing into the same catalogue again keeps its interpretations and justifications."
        },
        footerHeading = "%nExample:%n",
        footer = "  signalbench import doors.reqifz --to features/atp/requirements.yaml")
final class ImportCommand extends Subcommand {
    private static final Pattern COMMENT = Pattern.compile("(?m)(^|\\s)#(\\s|$)|^\\s*#");
    private static final int IDS_LISTED = 20;

    @Parameters(paramLabel = "FILE", description = "The export from DOORS, Polarion or another tool, or a spreadsheet.")
    Path source = Path.of("");

    @Option(names = "--to", paramLabel = "FILE", required = true, description = "The catalogue to write or update.")
    Path to = Path.of("");

    @Option(names = "--id-attribute", paramLabel = "NAME", description = "The attribute or column of the ids.")
    @Nullable
    String idAttribute;

    @Option(names = "--text-attribute", paramLabel = "NAME", description = "The attribute or column of the texts.")
    @Nullable
    String textAttribute;

    @Override
    int execute(Environment environment) throws IOException {
        Problems problems = new Problems();
        InputFile target = environment.file(to);
        Optional<CatalogueFile> exported = read(
                environment.file(source),
                new CatalogueFile.Attributes(Optional.ofNullable(idAttribute), Optional.ofNullable(textAttribute)),
                problems);
        Optional<CatalogueFile> local = Optional.empty();
        if (!List.of("yaml", "yml").contains(target.ending())) {
            problems.add(target.at(0), "a catalogue is written as YAML", "Give --to a name such as requirements.yaml.");
        } else if (Files.exists(target.path())) {
            local = read(target, CatalogueFile.Attributes.GUESSED, problems);
        }
        problems.throwIfAny();

        Import merged = new Import(exported.orElseThrow(), local);
        PrintWriter out = environment.out();
        if (local.isPresent()
                && (!merged.dropped().isEmpty()
                        || COMMENT.matcher(target.text()).find())) {
            out.println("The catalogue has entries or comments that the import drops. It is kept as " + backUp(target)
                    + ".");
        }
        SafeWrite.replace(target.path(), merged::writeYaml);
        exported.orElseThrow().notes().forEach(out::println);
        if (local.isPresent()) {
            list("Added", merged.added(), out);
            list("Reworded", merged.reworded(), out);
            list("Removed", merged.dropped(), out);
        }
        out.println("Wrote " + Numbers.count(merged.size(), "requirement") + " to " + target.shownAs() + "."
                + (merged.size() == 0 ? " The file holds no requirement." : ""));
        return ExitCode.OK;
    }

    private static Optional<CatalogueFile> read(InputFile file, CatalogueFile.Attributes named, Problems problems) {
        return Catalogue.read(List.of(new Catalogue.File(file, "")), named, problems).files().stream()
                .findFirst();
    }

    private static String backUp(InputFile catalogue) throws IOException {
        for (int number = 1; ; number++) {
            String suffix = "." + number + ".bak";
            Path copy = catalogue.path().resolveSibling(FileNames.parse(catalogue.name() + suffix));
            if (!Files.exists(copy)) {
                Files.write(copy, catalogue.bytes());
                return catalogue.shownAs() + suffix;
            }
        }
    }

    private static void list(String what, List<String> ids, PrintWriter out) {
        if (!ids.isEmpty()) {
            out.println(what + " (" + ids.size() + "): "
                    + String.join(", ", ids.subList(0, Math.min(ids.size(), IDS_LISTED)))
                    + (ids.size() > IDS_LISTED ? ", ..." : ""));
        }
    }
}
