package org.signalbench.runner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.signalbench.reports.evidence.Ed25519;
import org.signalbench.reports.evidence.Verification;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.output.Checksums;
import org.signalbench.reports.text.SafeWrite;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sign",
        description = "Signs a whole and unchanged report with an Ed25519 key.",
        footerHeading = "%nExample:%n",
        footer = {
            "  openssl genpkey -algorithm ed25519 -out private.pem",
            "  openssl pkey -in private.pem -pubout -out public.pem",
            "  signalbench sign reports/latest --key private.pem"
        })
final class SignCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "The report's folder.")
    Path folder = Path.of("");

    @Option(names = "--key", paramLabel = "FILE", required = true, description = "The private key, in PEM or DER.")
    Path key = Path.of("");

    @Override
    int execute(Environment environment) throws IOException {
        InputFile report = environment.file(folder);
        Verification verification = new Verification(report);
        verification.wholeRun();
        byte[] signature = Ed25519.sign(verification.checksums(), environment.file(key));
        InputFile file = report.child(Checksums.SIGNATURE_NAME);
        if (verification.isSigned() && !Arrays.equals(signature, file.bytes())) {
            throw new BadInput(file.at(0), "the report has another signature", "Move that file away first.");
        }
        SafeWrite.replace(file.path(), draft -> Files.write(draft, signature));
        environment.out().println("Wrote " + file.shownAs() + ".");
        return ExitCode.OK;
    }
}
