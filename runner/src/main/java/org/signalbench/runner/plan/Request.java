package org.signalbench.runner.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.signalbench.sut.kernel.Implementations;

/** What the user asked for, as typed. Paths are relative to the working directory. */
public record Request(
        Path workingDirectory,
        List<String> paths,
        List<Path> catalogues,
        Optional<Path> fixtures,
        List<String> tagExpressions,
        List<String> requirementGlobs,
        Optional<Path> rerun,
        Optional<Long> seed,
        Implementations implementations) {}
