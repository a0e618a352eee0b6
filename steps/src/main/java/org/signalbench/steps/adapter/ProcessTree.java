package org.signalbench.steps.adapter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A program with everything that it starts. Java loses sight of a process whose parent has died, so where the system
 * has {@code setsid}, the program gets a process group of its own, which can be killed as one.
 */
final class ProcessTree {
    private static final List<String> NEW_GROUP = Stream.of("/usr/bin/setsid", "/bin/setsid")
            .filter(program -> Files.isExecutable(Path.of(program)))
            .limit(1)
            .flatMap(program -> Stream.of(program, "--"))
            .toList();

    final Process process;
    private boolean killed;

    ProcessTree(List<String> words, Path directory) throws IOException {
        List<String> command = new ArrayList<>(NEW_GROUP);
        command.addAll(words);
        // A name that the locale cannot spell is that of the working directory, which the program inherits anyway.
        process = new ProcessBuilder(command)
                .directory(directory.toFile().isDirectory() ? directory.toFile() : null)
                .start();
    }

    synchronized void kill() {
        if (killed) {
            return;
        }
        killed = true;
        List<ProcessHandle> descendants = process.descendants().toList();
        // Through the handle: Process.destroyForcibly() closes the pipes, and can block on one that is full.
        process.toHandle().destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
        try {
            if (!NEW_GROUP.isEmpty()) {
                new ProcessBuilder("/bin/sh", "-c", "kill -KILL -" + process.pid() + " 2>/dev/null")
                        .start()
                        .waitFor(5, TimeUnit.SECONDS);
            }
        } catch (IOException noShell) {
            // Those that Java could see are dead.
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
