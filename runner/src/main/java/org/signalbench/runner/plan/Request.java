package org.signalbench.runner.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.signalbench.runner.language.TeamCode;
import org.signalbench.steps.adapter.Replacement;
import org.signalbench.sut.kernel.Implementations;

/** What the user asked for, as typed. Paths are relative to the working directory. */
public record Request(
        Path workingDirectory, Sources sources, Narrowing narrowing, Optional<Long> seed, Subject subject) {

    /** What is under test. {@code builtIn} provides whatever is not replaced. */
    public record Subject(Implementations builtIn, List<Replacement> replacements, TeamCode code) {
        public static final Subject BUILT_IN = new Subject(Implementations.BUILT_IN, List.of(), TeamCode.NONE);
    }

    /** Where the input is. Whatever is not given is found from the paths. */
    public record Sources(
            List<String> paths,
            Optional<Path> suiteFolder,
            List<Path> catalogues,
            Optional<Path> fixtures,
            Optional<Path> campaign) {

        public static Sources of(List<String> paths, List<Path> catalogues) {
            return new Sources(paths, Optional.empty(), catalogues, Optional.empty(), Optional.empty());
        }
    }

    /** Which of the scenarios on the paths are meant. */
    public record Narrowing(
            List<String> tagExpressions,
            List<String> requirementGlobs,
            Optional<Path> rerun,
            Optional<ShardChoice> shard) {
        public static final Narrowing NONE = new Narrowing(List.of(), List.of(), Optional.empty(), Optional.empty());
    }
}
