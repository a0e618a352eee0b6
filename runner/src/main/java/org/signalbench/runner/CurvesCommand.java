package org.signalbench.runner;

import java.io.IOException;
import org.signalbench.reports.input.Place;
import org.signalbench.reports.text.Json;
import org.signalbench.runner.curves.CurveSheet;
import org.signalbench.steps.braking.CurveCase;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "curves",
        description = "Prints a train's braking limits on its way to a target.",
        footerHeading = "%nExamples:%n",
        footer = {"  signalbench curves freight-to-stop", "  signalbench curves my-case.json --format svg > curves.svg"
        })
final class CurvesCommand extends Subcommand {
    enum Format {
        TABLE,
        JSON,
        SVG
    }

    @Parameters(paramLabel = "CASE", description = "A JSON or YAML file, or the name of one in fixtures/curves/.")
    String name = "";

    @Option(names = "--format", paramLabel = "FORMAT", description = "table (the default), json or svg.")
    Format format = Format.TABLE;

    @Mixin
    FixtureOptions fixtures = new FixtureOptions();

    @Override
    int execute(Environment environment) throws IOException {
        CurveSheet sheet = new CurveSheet(fixtures.read(CurveCase.KIND, name, Place.of("curves"), environment));
        switch (format) {
            case TABLE -> environment.out().print(sheet.toTable());
            case JSON -> Json.write(sheet.toJson(), environment.out());
            case SVG -> environment.out().println(sheet.toSvg());
        }
        return ExitCode.OK;
    }
}
