package org.signalbench.runner.execution;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.signalbench.reports.input.FileNames;
import org.signalbench.reports.output.Draft;
import org.signalbench.reports.output.OutputFolder;
import org.signalbench.reports.result.GitState;

/** Asks git about the repository around the suite. Without git, a repository or a commit there is no answer. */
final class Git {
    private static final int PATIENCE_SECONDS = 30;

    private Git() {}

    static Optional<GitState> stateOf(Path folder) {
        if (!folder.getFileSystem().equals(FileSystems.getDefault())) {
            return Optional.empty();
        }
        List<String> topAndCommit = git(folder, "rev-parse", "--show-toplevel", "HEAD")
                .map(output -> output.lines().toList())
                .orElse(List.of());
        if (topAndCommit.size() != 2) {
            return Optional.empty();
        }
        Path top = FileNames.parse(topAndCommit.get(0));
        // An ignored suite is not what the commit holds either. Where git cannot tell, the answer is "dirty".
        boolean dirty = git(folder, "ls-files", ".").map(String::isEmpty).orElse(true)
                || git(folder, "status", "--porcelain", "-z", "--no-renames", "--untracked-files=all")
                        .map(status -> Arrays.stream(status.split("\0", -1))
                                .anyMatch(entry -> !entry.isEmpty() && !isOurOutput(top, entry.substring(3))))
                        .orElse(true);
        return Optional.of(new GitState(topAndCommit.get(1), dirty));
    }

    // Otherwise the first run's report would make every later run dirty.
    private static boolean isOurOutput(Path top, String name) {
        for (Path path = FileNames.resolve(top, name); path != null && !path.equals(top); path = path.getParent()) {
            if (Draft.isWorkingName(String.valueOf(path.getFileName())) || OutputFolder.isReport(path)) {
                return true;
            }
        }
        return false;
    }

    private static Optional<String> git(Path folder, String... arguments) {
        // A repository's own configuration could name a program as its file monitor.
        List<String> command = new ArrayList<>(List.of("git", "--no-optional-locks", "-c", "core.fsmonitor=false"));
        command.addAll(List.of(arguments));
        try {
            Process git = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS)
                    .execute(git::destroyForcibly);
            String output = new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return git.waitFor() == 0 ? Optional.of(output) : Optional.empty();
        } catch (IOException noGit) {
            return Optional.empty();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }
}
