package org.signalbench.runner;

import java.io.IOException;
import org.signalbench.reports.input.Place;
import org.signalbench.steps.track.LayoutFixture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

    @Mixin
    FixtureOptions fixtures = new FixtureOptions();

    @Override
    int execute(Environment environment) throws IOException {
        ControlTable table =
                new ControlTable(fixtures.read(LayoutFixture.KIND, layout, Place.of("routes"), environment));
        switch (format) {
            case TABLE -> table.writeText(environment.out());
            case CSV -> table.writeCsv(environment.out());
            case JSON -> table.writeJson(environment.out());
        }
        return ExitCode.OK;
    }
}
