package org.signalbench.runner;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Place;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.text.Numbers;
import org.signalbench.runner.explore.CounterexampleFolder;
import org.signalbench.runner.explore.Job;
import org.signalbench.runner.plan.Request;
import org.signalbench.steps.adapter.AdapterFault;
import org.signalbench.steps.adapter.Adapters;
import org.signalbench.steps.adapter.Replacement;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.explore.search.Counterexample;
import org.signalbench.sut.kernel.Implementations;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "explore",
        description = {
            "Searches for unsafe behaviour, and writes what it finds as a scenario that \"run\" reproduces.",
            "atp, interlocking and vss get every move in every state of a small world. The whole railway gets seeded random runs with"
                    + " faults, under its monitors.",
            "It exits with 0 only if everything finished and nothing was found. A search that is cut short proves nothing, and exits with 1."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  signalbench explore",
            "  signalbench explore interlocking our-station.yaml --faults --time 600",
            "  signalbench explore vss one-ttd-line --property \"a train stands on a free VSS\"",
            "  signalbench explore railway --runs 1000 --seed 7 --sut rbc=./our-rbc"
        })
final class ExploreCommand extends Subcommand {
    private static final String ADAPTER_USER = "explore";

    @Mixin
    ExploreOptions options = new ExploreOptions();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "Each counterexample gets a new folder in here. Nothing is overwritten. Default: counterexamples.")
    Path out = Path.of("counterexamples");

    @Mixin
    SutOptions sut = new SutOptions();

    private int found;
    private int incomplete;

    @Override
    int execute(Environment environment) throws IOException {
        Problems problems = new Problems();
        List<Job> jobs = options.jobs(environment, problems);
        Optional<CounterexampleFolder> folder = problems.attempt(() -> new CounterexampleFolder(environment.file(out)));
        Request.Subject subject = sut.subject(environment, problems);
        refuseUnused(subject.replacements(), problems);
        problems.throwIfAny();
        try (Adapters adapters = new Adapters(subject.replacements(), subject.builtIn())) {
            for (Job job : jobs) {
                perform(job, adapters.forScenario(ADAPTER_USER), folder.orElseThrow(), environment);
            }
            adapters.finish().values().stream().findFirst().ifPresent(fault -> {
                throw new AdapterFault(fault);
            });
            subject.replacements()
                    .forEach(own -> environment.out().println("Under test: your own " + own.subsystem() + "."));
        } catch (AdapterFault broken) {
            environment.err().println("signalbench: an implementation under test broke. " + broken.getMessage());
            return ExitCode.HARNESS_BROKE;
        }
        environment.out().println(verdict());
        return found + incomplete == 0 ? ExitCode.OK : ExitCode.NOT_SHOWN_TO_CONFORM;
    }

    // Otherwise a search could succeed in the name of an implementation that it never touched.
    private void refuseUnused(List<Replacement> replacements, Problems problems) {
        List<String> targets = options.targets().stream().map(Object::toString).toList();
        replacements.stream()
                .map(Replacement::subsystem)
                .filter(name -> !targets.contains(name) && !targets.contains(ExploreOptions.Target.RAILWAY.toString()))
                .forEach(name -> problems.add(
                        Place.of("--sut"),
                        "a search of " + targets.get(0) + " does not start the " + name,
                        "Explore the railway, or leave it out."));
    }

    private void perform(Job job, Implementations tested, CounterexampleFolder folder, Environment environment)
            throws IOException {
        PrintWriter terminal = environment.out();
        terminal.println(job.title());
        terminal.flush();
        Job.Report report;
        try (Progress progress = Progress.start(0, environment)) {
            progress.describe("starting");
            report = job.perform(tested, progress::describe);
        } catch (Inconclusive impossible) {
            report = new Job.Report(impossible.getMessage() + "\n", false, List.of(), "");
        }
        terminal.println(report.text());
        incomplete += report.complete() ? 0 : 1;
        for (Counterexample counterexample : report.counterexamples()) {
            found++;
            InputFile written =
                    folder.write(counterexample, report.origin(), job.fixtures().used());
            terminal.println("It can happen that " + counterexample.violation() + ": " + counterexample.detail() + ".");
            terminal.print(counterexample.steps().indent(2));
            terminal.println("To reproduce it: signalbench run " + quoted(written.shownAs()) + underTest());
            terminal.println();
        }
    }

    private String underTest() {
        return Stream.concat(
                        sut.arguments.stream().map(own -> " --sut " + quoted(own)),
                        sut.team.classpath.stream().map(path -> " --classpath " + quoted(path.toString())))
                .collect(Collectors.joining());
    }

    private static String quoted(String word) {
        return word.matches("[\\w./=:-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    private String verdict() {
        if (found > 0) {
            return "FAILED: " + Numbers.count(found, "counterexample") + ".";
        }
        return incomplete > 0
                ? "INCONCLUSIVE: nothing was found, but not everything was searched. This is no proof."
                : "Nothing was found within these bounds.";
    }
}
