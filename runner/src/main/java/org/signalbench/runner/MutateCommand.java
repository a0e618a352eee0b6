package org.signalbench.runner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Nearest;
import org.signalbench.reports.input.Place;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.mutation.Figures;
import org.signalbench.reports.mutation.Finding;
import org.signalbench.reports.mutation.Measurement;
import org.signalbench.reports.mutation.MeasurementFiles;
import org.signalbench.reports.mutation.MeasurementJson;
import org.signalbench.reports.text.Numbers;
import org.signalbench.runner.mutation.Checkout;
import org.signalbench.runner.mutation.Mutation;
import org.signalbench.runner.mutation.Selection;
import org.signalbench.runner.mutation.Subsystems;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "mutate",
        description = {
            "Plants small faults in the built-in railway, one at a time, and counts those that the scenarios catch.",
            "It needs the checkout, for the source lines. It exits with 1 if a subsystem is below --at-least, or if the"
                    + " list of equivalent faults is wrong."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  signalbench mutate",
            "  signalbench mutate atp --features features/atp --at-least 100",
            "  signalbench mutate vss --rerun reports/mutation/vss.json"
        })
final class MutateCommand extends Subcommand {
    private static final int MAX_THREADS = 64;

    @Parameters(
            paramLabel = "SUBSYSTEM",
            arity = "0..1",
            description = "atp, interlocking, onboard, positioning, rbc, vss, or railway for the rest. Default: all.")
    String scope = Measurement.ALL;

    @Option(
            names = "--features",
            paramLabel = "PATH",
            description = "Only these scenarios, as for a run. Can be repeated.")
    List<String> features = new ArrayList<>();

    @Option(
            names = "--file",
            paramLabel = "PREFIX",
            description =
                    "Only source files whose path starts so, such as onboard/levels or vss/Span. Can be repeated.")
    List<String> files = new ArrayList<>();

    @Option(
            names = "--rerun",
            paramLabel = "FILE",
            description = "Take the caught faults over from this earlier measurement, and try only the others.")
    @Nullable
    Path rerun;

    @Option(
            names = "--count-to",
            paramLabel = "N",
            description = "Stop counting a requirement's faults at N. More takes longer; 0 counts none. Default: 10.")
    int countLimit = 10;

    @Option(
            names = "--at-least",
            paramLabel = "PERCENT",
            description = "The share of its non-equivalent faults that must be caught in each subsystem.")
    double atLeast;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "Where the page and the JSON file go. Default: the checkout's reports/mutation, where a run finds them.")
    @Nullable
    Path out;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many faults are tried at once. Default: one for each processor.")
    int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());

    @Override
    int execute(Environment environment) throws IOException {
        Checkout checkout = Checkout.find(environment.workingDirectory())
                .orElseThrow(() -> new BadInput(
                        Place.of("mutate"),
                        "the source of the railway is not here",
                        "Use ./signalbench mutate in a checkout of Signalbench."));
        InputFile folder = environment.file(out == null ? checkout.measurements() : out);
        Problems problems = new Problems();
        checkOptions(folder, problems);
        List<Finding> earlier = Optional.ofNullable(rerun)
                .flatMap(file -> problems.attempt(
                        () -> MeasurementJson.read(environment.file(file)).findings()))
                .orElse(List.of());
        problems.throwIfAny();
        Selection selection = new Selection(
                scope,
                files,
                environment.workingDirectory(),
                features.isEmpty() ? List.of(checkout.features().toString()) : features);
        // With faults left out, a requirement could be flagged though its scenarios catch some.
        int counted = files.isEmpty() && rerun == null ? countLimit : 0;
        Measurement measurement = new Mutation(
                        checkout, selection, new Mutation.Options(narrowing(), earlier, counted, threads))
                .measure((pieces, what) -> MutationReport.progress(pieces, what, environment));
        MeasurementFiles.write(measurement, folder.path());
        MutationReport.print(measurement, environment.out());
        List<Figures> weak = measurement.bySubsystem().stream()
                .filter(figures -> !figures.reaches(atLeast))
                .toList();
        weak.forEach(
                figures -> environment.out().println(figures.name() + " is below " + Numbers.exact(atLeast) + " %."));
        environment
                .out()
                .println("Report: " + folder.child(measurement.name() + ".html").shownAs());
        return weak.isEmpty() && measurement.listProblems().isEmpty() ? ExitCode.OK : ExitCode.NOT_SHOWN_TO_CONFORM;
    }

    private void checkOptions(InputFile folder, Problems problems) {
        if (!scope.equals(Measurement.ALL) && !Subsystems.NAMES.contains(scope)) {
            problems.add(
                    Place.of("mutate"),
                    "there is no subsystem \"" + scope + "\"",
                    Nearest.hint(scope, Subsystems.NAMES));
        }
        new OptionRange("--threads", 1, MAX_THREADS).check(threads, problems);
        new OptionRange("--count-to", 0, 1_000_000).check(countLimit, problems);
        new OptionRange("--at-least", 0, 100).check(atLeast, problems);
        Path existing = folder.path();
        while (!Files.exists(existing)) {
            existing = Objects.requireNonNull(existing.getParent());
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            problems.add(folder.at(0), "this is not a folder that can be written to", "Give another with --out.");
        }
    }

    private String narrowing() {
        return Stream.of(
                        features.stream().map(path -> "--features " + path),
                        files.stream().map(prefix -> "--file " + prefix),
                        Stream.ofNullable(rerun).map(file -> "--rerun " + file))
                .flatMap(options -> options)
                .collect(Collectors.joining(" "));
    }
}
