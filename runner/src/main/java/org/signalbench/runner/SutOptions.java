package org.signalbench.runner;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.signalbench.reports.input.Place;
import org.signalbench.reports.input.Problems;
import org.signalbench.runner.language.TeamCode;
import org.signalbench.runner.plan.Request;
import org.signalbench.steps.adapter.Replacement;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what is under test. {@code run} and {@code verify --replay} share them. */
final class SutOptions {
    private static final double MAX_TIMEOUT_S = 86_400;

    @Option(
            names = "--sut",
            paramLabel = "SUBSYSTEM=COMMAND",
            description = "Your own implementation in the place of a subsystem: a command, a .jar, or class:NAME."
                    + " Can be repeated.")
    List<String> arguments = new ArrayList<>();

    @Option(
            names = "--sut-timeout",
            paramLabel = "SECONDS",
            description = "How long it may take to reply. Default: 10.")
    double timeoutSeconds = 10;

    @Mixin
    TeamOptions team = new TeamOptions();

    Request.Subject subject(Environment environment, Problems problems) {
        TeamCode code = team.code(environment, problems);
        if (!(timeoutSeconds >= 0.01 && timeoutSeconds <= MAX_TIMEOUT_S)) {
            problems.add(Place.of("--sut-timeout"), "this is out of range", "Give 0.01 to 86400 seconds.");
        }
        Duration timeout = Duration.ofMillis(Math.round(timeoutSeconds * 1000));
        List<Replacement> replacements = arguments.stream()
                .flatMap(argument -> problems
                        .attempt(() ->
                                Replacement.parse(argument, timeout, environment.workingDirectory(), code.classes()))
                        .stream())
                .toList();
        Set<String> replaced = new HashSet<>();
        replacements.stream()
                .map(Replacement::subsystem)
                .filter(subsystem -> !replaced.add(subsystem))
                .forEach(subsystem -> problems.add(Place.of("--sut"), subsystem + " is given twice", "Keep one."));
        return new Request.Subject(environment.implementations(), replacements, code);
    }
}
