package org.signalbench.runner;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.evidence.Ed25519;
import org.signalbench.reports.evidence.StoredRun;
import org.signalbench.reports.evidence.Verification;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.output.Checksums;
import org.signalbench.reports.result.OutsideImplementation;
import org.signalbench.reports.text.Numbers;
import org.signalbench.runner.plan.Request;
import org.signalbench.steps.adapter.Replacement;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description = {
            "Checks that a report is whole and unchanged.",
            "It names each changed, missing or added file, and then exits with 1. The run's own verdict plays no part."
        },
        footerHeading = "%nExample:%n",
        footer = "  signalbench verify reports/latest --key public.pem --replay")
final class VerifyCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "The report's folder.")
    Path folder = Path.of("");

    @Option(names = "--key", paramLabel = "FILE", description = "An Ed25519 public key. Its owner must have signed.")
    @Nullable
    Path key;

    @Option(names = "--replay", description = "Run the report's own inputs again, and compare verdicts and traces.")
    boolean replay;

    @Mixin
    SutOptions sut = new SutOptions();

    @Override
    int execute(Environment environment) throws IOException {
        PrintWriter out = environment.out();
        InputFile report = environment.file(folder);
        Verification verification = new Verification(report);
        List<String> findings = new ArrayList<>(verification.findings());
        if (key != null) {
            checkSignature(verification, report, environment.file(key), findings);
        }
        if (replay && findings.isEmpty()) {
            findings.addAll(replay(verification.wholeRun(), environment));
        }
        if (!findings.isEmpty()) {
            findings.forEach(out::println);
            out.println("NOT VERIFIED: " + Numbers.count(findings.size(), "finding") + " in " + report.shownAs() + ".");
            return ExitCode.NOT_SHOWN_TO_CONFORM;
        }
        StoredRun run = verification.wholeRun();
        out.println("VERIFIED: the " + verification.fileCount() + " files in " + report.shownAs()
                + " are whole and unchanged.");
        out.println(
                key != null
                        ? "The signature is by the owner of "
                                + environment.file(key).shownAs() + "."
                        : (verification.isSigned() ? "The signature was not checked: give --key." : "It is not signed.")
                                + " Hashes alone do not show who wrote it.");
        if (replay) {
            out.println("The replay gave the same verdicts and traces in "
                    + Numbers.count(run.scenarios().size(), "scenario") + ".");
        }
        out.println("The run's verdict was " + run.facts().get("Verdict") + ". Tested: " + run.systemUnderTest());
        return ExitCode.OK;
    }

    private static void checkSignature(
            Verification verification, InputFile report, InputFile key, List<String> findings) {
        if (!verification.isSigned()) {
            findings.add("missing: " + Checksums.SIGNATURE_NAME + ", so the report is not signed");
        } else if (findings.isEmpty()
                && !Ed25519.holds(report.child(Checksums.SIGNATURE_NAME).bytes(), verification.checksums(), key)) {
            findings.add(
                    "signature: not by the owner of " + key.shownAs() + ", or the report was changed after signing");
        }
    }

    // The command in a report is never run: a report can come from anyone.
    private List<String> replay(StoredRun run, Environment environment) throws IOException {
        Problems problems = new Problems();
        Request.Subject subject = sut.subject(environment, problems);
        List<String> given =
                subject.replacements().stream().map(Replacement::subsystem).toList();
        run.info().outside().stream()
                .map(OutsideImplementation::subsystem)
                .filter(name -> !given.contains(name))
                .forEach(name -> problems.add(
                        run.folder().at(0),
                        "the run tested an outside " + name + ", and a replay starts no program unasked",
                        "Give --sut " + name + "=COMMAND again."));
        problems.throwIfAny();
        if (!run.info().harnessVersion().equals(Version.number())) {
            environment
                    .err()
                    .println("Signalbench " + run.info().harnessVersion() + " wrote this report, and "
                            + Version.number() + " replays it.");
        }
        return Replay.differences(run, subject, environment).stream()
                .map(difference -> "differs: " + difference)
                .toList();
    }
}
