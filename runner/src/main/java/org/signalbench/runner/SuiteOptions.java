package org.signalbench.runner;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.signalbench.runner.plan.Request;
import org.signalbench.runner.plan.ShardChoice;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that say which scenarios are meant. {@code run} and {@code check} share them. */
final class SuiteOptions {
    static final String ABOUT_REQUIREMENTS =
            "A catalogue in YAML, CSV, xlsx or ReqIF, or a folder of them. Default: the suite's.";

    @Parameters(
            paramLabel = "PATH",
            description = "A feature file, FILE:LINE, or a folder. Default: features/, or else the bundled suite.")
    List<String> paths = new ArrayList<>();

    @Option(names = "--requirements", paramLabel = "PATH", description = ABOUT_REQUIREMENTS)
    List<Path> catalogues = new ArrayList<>();

    @Option(
            names = "--fixtures",
            paramLabel = "DIR",
            description = "Where to look for fixtures before the bundled ones. Default: fixtures/ beside the suite.")
    @Nullable
    Path fixtures;

    @Option(
            names = "--campaign",
            paramLabel = "FILE",
            description = "Objectives, testers and completion criteria. Default: campaign.yaml in the suite's folder.")
    @Nullable
    Path campaign;

    @Option(
            names = "--tags",
            paramLabel = "EXPR",
            description = "Only scenarios whose tags fit, such as '@smoke and not @slow'.")
    List<String> tagExpressions = new ArrayList<>();

    @Option(
            names = "--req",
            paramLabel = "GLOB",
            description = "Only scenarios of these requirements, such as 'ATP-1.2.*'. Can be repeated.")
    List<String> requirementGlobs = new ArrayList<>();

    Request request(Environment environment, Request.Subject subject) {
        return request(environment, Optional.empty(), Optional.empty(), Optional.empty(), subject);
    }

    Request request(
            Environment environment,
            Optional<Path> rerun,
            Optional<ShardChoice> shard,
            Optional<Long> seed,
            Request.Subject subject) {
        return new Request(
                environment.workingDirectory(),
                new Request.Sources(
                        paths,
                        Optional.empty(),
                        catalogues,
                        Optional.ofNullable(fixtures),
                        Optional.ofNullable(campaign)),
                new Request.Narrowing(tagExpressions, requirementGlobs, rerun, shard),
                seed,
                subject);
    }
}
