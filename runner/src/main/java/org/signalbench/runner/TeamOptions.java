package org.signalbench.runner;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.signalbench.reports.input.Problems;
import org.signalbench.runner.language.TeamCode;
import picocli.CommandLine.Option;

/** The options that bring in a team's own Java code. */
final class TeamOptions {
    @Option(names = "--glue", paramLabel = "PACKAGE", description = "A package with step definitions of your own.")
    List<String> glue = new ArrayList<>();

    @Option(
            names = "--classpath",
            paramLabel = "PATH",
            description = "A jar or folder with your classes. Can be repeated.")
    List<Path> classpath = new ArrayList<>();

    TeamCode code(Environment environment, Problems problems) {
        return TeamCode.of(classpath.stream().map(environment::file).toList(), glue, problems);
    }
}
