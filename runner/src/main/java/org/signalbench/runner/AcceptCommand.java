package org.signalbench.runner;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.signalbench.reports.catalogue.Catalogue;
import org.signalbench.reports.catalogue.Lock;
import org.signalbench.reports.catalogue.Requirement;
import org.signalbench.reports.input.Nearest;
import org.signalbench.reports.input.Place;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.text.Numbers;
import org.signalbench.runner.plan.Request;
import org.signalbench.runner.plan.SuiteInputs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "accept",
        description = {
            "Records that the scenarios were reviewed against today's requirement text.",
            "It writes requirements.lock in the suite's folder; commit that. From then on, a requirement whose text"
                    + " changes is suspect, and no run passes until it is accepted again."
        },
        footerHeading = "%nExample:%n",
        footer = "  signalbench accept ATP-1.1.2")
final class AcceptCommand extends Subcommand {
    @Parameters(paramLabel = "ID", description = "The requirements that were reviewed. Default: all.")
    List<String> ids = new ArrayList<>();

    @Option(names = "--suite", paramLabel = "DIR", description = "The suite's folder. Default: features/.")
    String suite = "features";

    @Option(names = "--requirements", paramLabel = "PATH", description = SuiteOptions.ABOUT_REQUIREMENTS)
    List<Path> catalogues = new ArrayList<>();

    @Override
    int execute(Environment environment) throws IOException {
        Problems problems = new Problems();
        Optional<SuiteInputs> found = SuiteInputs.find(
                Request.Sources.of(List.of(suite), catalogues), environment.workingDirectory(), problems);
        found.ifPresent(inputs -> checkIds(inputs.catalogue(), problems));
        problems.throwIfAny();

        SuiteInputs inputs = found.orElseThrow();
        Lock lock = inputs.lock();
        List<Requirement> reviewed = inputs.catalogue().requirements().stream()
                .filter(requirement -> ids.isEmpty() || ids.contains(requirement.id()))
                .toList();
        // Only the suite's whole catalogue can show that a requirement is gone.
        List<String> gone = ids.isEmpty() && catalogues.isEmpty()
                ? lock.idsNotIn(inputs.catalogue().ids())
                : List.of();
        lock.accepting(reviewed).without(gone).write(inputs.lockFile());

        PrintWriter out = environment.out();
        for (Requirement requirement : reviewed) {
            lock.outdatedWording(requirement)
                    .ifPresent(old ->
                            out.println(requirement.id() + "\n  old: " + old + "\n  new: " + requirement.wording()));
        }
        gone.forEach(id -> out.println(id + " is no longer in the catalogue, and has left the lock."));
        out.println("Accepted " + Numbers.count(reviewed.size(), "requirement") + " in "
                + inputs.lockFile().shownAs() + ". Commit that file.");
        return ExitCode.OK;
    }

    private void checkIds(Catalogue catalogue, Problems problems) {
        if (catalogue.isWhole() && catalogue.ids().isEmpty()) {
            problems.add(Place.of(suite), "the suite has no requirements", "List them in a requirements.yaml.");
        }
        ids.stream()
                .filter(id -> catalogue.isWhole() && !catalogue.ids().contains(id))
                .forEach(id ->
                        problems.add(Place.of(id), "there is no such requirement", Nearest.hint(id, catalogue.ids())));
    }
}
