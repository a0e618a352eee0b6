package org.signalbench.runner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Place;
import org.signalbench.steps.fixtures.Fixtures;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.track.LayoutFixture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "routes",
        description = "Prints a layout's control table: its routes with their points, zones and conflicts.",
        footerHeading = "%nExamples:%n",
        footer = {"  signalbench routes passing-loop", "  signalbench routes our-station.yaml --format csv"})
final class RoutesCommand extends Subcommand {
    enum Format {
        TABLE,
        CSV,
        JSON
    }

    @Parameters(paramLabel = "LAYOUT", description = "A layout file, or the name of a fixture in fixtures/layouts/.")
    String layout = "";

    @Option(names = "--format", paramLabel = "FORMAT", description = "table (the default), csv or json.")
    Format format = Format.TABLE;

    @Option(
            names = "--fixtures",
            paramLabel = "DIR",
            description = "Where to look for a named layout before the bundled ones. Default: fixtures/.")
    @Nullable
    Path fixtures;

    @Override
    int execute(Environment environment) throws IOException {
        ControlTable table = new ControlTable(read(environment));
        switch (format) {
            case TABLE -> table.writeText(environment.out());
            case CSV -> table.writeCsv(environment.out());
            case JSON -> table.writeJson(environment.out());
        }
        return ExitCode.OK;
    }

    private LayoutFixture read(Environment environment) {
        try {
            InputFile file = environment.file(Path.of(layout));
            if (Files.isRegularFile(file.path()) || layout.matches("(?i).*([/\\\\].*|\\.json|\\.ya?ml)")) {
                return LayoutFixture.KIND.read(file);
            }
            return new Fixtures(List.of(fixturesFolder(environment))).get(LayoutFixture.KIND, layout);
        } catch (BadValue unknown) {
            throw new BadInput(Place.of("routes"), unknown.problem() + ", and no such file", unknown.remedy());
        } catch (InvalidPathException unusable) {
            throw new BadInput(
                    Place.of(layout), "this is not a usable path", "Rename the file, or use a UTF-8 locale.");
        }
    }

    private InputFile fixturesFolder(Environment environment) {
        InputFile folder = environment.file(fixtures == null ? Path.of("fixtures") : fixtures);
        if (fixtures != null && !Files.isDirectory(folder.path())) {
            throw new BadInput(folder.at(0), "there is no such folder", "Name the folder that holds layouts/.");
        }
        return folder;
    }
}
