package org.signalbench.runner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.signalbench.reports.evidence.StoredRun;
import org.signalbench.reports.evidence.Verification;
import org.signalbench.reports.exchange.ReqifExport;
import org.signalbench.reports.exchange.XlsxExport;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.text.Numbers;
import org.signalbench.reports.text.SafeWrite;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = "Writes a run's requirements and verdicts as ReqIF or xlsx.",
        footerHeading = "%nExample:%n",
        footer = "  signalbench export reports/latest --to verdicts.reqif")
final class ExportCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "The report's folder.")
    Path folder = Path.of("");

    @Option(names = "--to", paramLabel = "FILE", required = true, description = "A .reqif, .reqifz or .xlsx file.")
    Path to = Path.of("");

    @Option(names = "--force", description = "Replace the file if it exists.")
    boolean force;

    @Override
    int execute(Environment environment) throws IOException {
        StoredRun run = new Verification(environment.file(folder)).wholeRun();
        InputFile target = environment.file(to);
        SafeWrite.Writing writing = switch (target.ending()) {
            case "xlsx" -> draft -> XlsxExport.write(run, draft);
            case "reqif", "reqifz" ->
                draft -> ReqifExport.write(run, draft, target.ending().endsWith("z"));
            default ->
                throw new BadInput(
                        target.at(0), "this format cannot be written", "End the name in .reqif, .reqifz or .xlsx.");
        };
        if (target.path().startsWith(run.folder().path())) {
            throw new BadInput(
                    target.at(0), "a file added to the report would keep it from verifying", "Write it elsewhere.");
        }
        if (Files.isDirectory(target.path()) || (Files.exists(target.path()) && !force)) {
            throw new BadInput(target.at(0), "this exists already", "Give another name, or --force to replace a file.");
        }
        SafeWrite.replace(target.path(), writing);
        environment
                .out()
                .println("Wrote " + Numbers.count(run.requirements().size(), "requirement") + " to " + target.shownAs()
                        + ". The run's verdict was " + run.facts().get("Verdict") + ".");
        return ExitCode.OK;
    }
}
