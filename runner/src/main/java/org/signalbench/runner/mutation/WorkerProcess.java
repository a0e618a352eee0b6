package org.signalbench.runner.mutation;

import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.signalbench.steps.fixtures.Bundle;

/** A {@link Worker}, from outside. */
final class WorkerProcess implements AutoCloseable {
    private final Process process;
    private final Path log;
    private final ObjectOutputStream jobs;
    private final ObjectInputStream answers;

    /** {@code classes} are folders that come before the class path of this process. */
    WorkerProcess(Path agent, List<Path> classes) throws IOException {
        String classPath =
                classes.stream().map(folder -> folder + File.pathSeparator).collect(Collectors.joining())
                        + System.getProperty("java.class.path");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-javaagent:" + agent,
                "-Xmx1g",
                "-XX:+UseSerialGC",
                // Each fault discards compiled code, so the optimising compiler would never be done.
                "-XX:TieredStopAtLevel=1",
                // Standard output carries the answers.
                "-Xlog:disable",
                "-XX:+DisplayVMOutputToStderr",
                "-cp",
                classPath));
        Optional.ofNullable(System.getProperty(Bundle.OVERRIDE_PROPERTY))
                .ifPresent(bundle -> command.add("-D" + Bundle.OVERRIDE_PROPERTY + "=" + bundle));
        command.add(Worker.class.getName());
        log = Files.createTempFile(agent.getParent(), "worker", ".log");
        process = new ProcessBuilder(command).redirectError(log.toFile()).start();
        try {
            jobs = new ObjectOutputStream(process.getOutputStream());
            jobs.flush();
            answers = new ObjectInputStream(process.getInputStream());
        } catch (IOException failure) {
            close();
            throw broke(failure);
        }
    }

    /** Makes the jar that lets a worker replace its classes. It holds only a manifest. */
    static Path agentIn(Path folder) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Premain-Class", Worker.class.getName());
        manifest.getMainAttributes().putValue("Can-Redefine-Classes", "true");
        Path agent = folder.resolve("agent.jar");
        new JarOutputStream(Files.newOutputStream(agent), manifest).close();
        return agent;
    }

    /** Empty if the worker got stuck and has ended. Any other end is a fault of the harness, and never a catch. */
    Optional<Object> ask(Job job) throws IOException {
        try {
            jobs.writeObject(job);
            jobs.reset();
            jobs.flush();
            return Optional.of(answers.readObject());
        } catch (IOException | ClassNotFoundException failure) {
            process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join();
            if (!process.isAlive() && process.exitValue() == Worker.EXIT_STUCK) {
                return Optional.empty();
            }
            throw broke(failure);
        }
    }

    /** For a worker that starts without a fault. */
    Job.Footprint start(Job.Start start) throws IOException {
        if (ask(start).orElse(null) instanceof Job.Footprint loading) {
            return loading;
        }
        throw broke("it did not start");
    }

    private IllegalStateException broke(Object why) throws IOException {
        return new IllegalStateException(
                "A worker broke: " + why + "\n" + new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
