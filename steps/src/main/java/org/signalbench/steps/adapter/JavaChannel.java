package org.signalbench.steps.adapter;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.signalbench.api.Implementation;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Place;
import org.signalbench.reports.text.Json;
import org.signalbench.steps.protocol.Lines;
import org.signalbench.steps.protocol.ProtocolViolation;

/** An {@link Implementation} in this process. Its replies go through JSON too, so both kinds are judged alike. */
final class JavaChannel implements Channel {
    private static final String CLASS_PREFIX = "class:";

    private final Class<? extends Implementation> type;
    private final Tail stack = new Tail(20);
    private @Nullable Implementation instance;

    private JavaChannel(Class<? extends Implementation> type) {
        this.type = type;
    }

    static boolean isJava(String word) {
        return word.startsWith(CLASS_PREFIX) || word.endsWith(".jar");
    }

    static Supplier<Channel> opener(String word, Path workingDirectory, ClassLoader teamClasses) {
        try {
            Class<? extends Implementation> type = word.startsWith(CLASS_PREFIX)
                    ? Class.forName(word.substring(CLASS_PREFIX.length()), false, teamClasses)
                            .asSubclass(Implementation.class)
                    : inJar(InputFile.of(Path.of(word), workingDirectory), teamClasses);
            return () -> new JavaChannel(type);
        } catch (ClassNotFoundException | ClassCastException | LinkageError | ServiceConfigurationError unusable) {
            throw new BadInput(
                    Place.of(word),
                    "no usable implementation: " + unusable,
                    "It must implement " + Implementation.class.getName() + ". Give what it needs with --classpath.");
        }
    }

    private static Class<? extends Implementation> inJar(InputFile jar, ClassLoader parent) {
        if (!Files.isRegularFile(jar.path())) {
            throw new BadInput(jar.at(0), "there is no such file", "Check the path.");
        }
        try {
            // Open for as long as the run needs its classes.
            URLClassLoader loader =
                    new URLClassLoader(new URL[] {jar.path().toUri().toURL()}, parent);
            boolean declared = loader.findResource("META-INF/services/" + Implementation.class.getName()) != null;
            List<Class<? extends Implementation>> found = ServiceLoader.load(Implementation.class, loader).stream()
                    .<Class<? extends Implementation>>map(ServiceLoader.Provider::type)
                    .toList();
            if (!declared || found.size() != 1) {
                throw new BadInput(
                        jar.at(0),
                        "the jar must name one class in META-INF/services/" + Implementation.class.getName(),
                        "Or name it here: --classpath JAR --sut SUBSYSTEM=class:NAME. To run a jar as a program, write"
                                + " \"java -jar\" before it.");
            }
            return found.get(0);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public Map<String, Object> exchange(Map<String, Object> request, Tail log) {
        log.add("> " + Json.oneLine(request));
        String reply;
        try {
            Thread.currentThread().setContextClassLoader(type.getClassLoader());
            reply = Json.oneLine(call(request));
        } catch (Exception | LinkageError | AssertionError | StackOverflowError thrown) {
            Throwable cause = thrown.getCause() == null ? thrown : thrown.getCause();
            Arrays.stream(cause.getStackTrace())
                    .takeWhile(frame -> !frame.getClassName().equals(JavaChannel.class.getName()))
                    .limit(10)
                    .forEach(frame -> stack.add(frame.toString()));
            throw new ProtocolViolation("It threw " + cause);
        }
        log.add("< " + reply);
        return Lines.parse(reply);
    }

    @SuppressWarnings("unchecked") // The frames are our own.
    private Map<String, Object> call(Map<String, Object> request) throws ReflectiveOperationException {
        if (instance == null) {
            instance = type.getConstructor().newInstance();
        }
        if (request.get("config") instanceof Map<?, ?> config) {
            instance.start(String.valueOf(request.get("subsystem")), (Map<String, Object>) config);
            Map<String, Object> identity = new LinkedHashMap<>();
            identity.put("name", instance.name());
            identity.put("version", instance.version());
            return identity;
        }
        long timeMs = (Long) request.getOrDefault("time_ms", 0L);
        return Collections.singletonMap(
                "outputs",
                request.get("message") instanceof Map<?, ?> message
                        ? instance.input(timeMs, (Map<String, Object>) message)
                        : instance.advance(timeMs));
    }

    @Override
    public void checkSilent(Tail log) {
        // A method cannot answer unasked.
    }

    @Override
    public void finish(Tail log) {
        // The interface has no end: the instance is dropped.
    }

    @Override
    public void kill() {
        // Java cannot stop a thread. One that hangs is a daemon, and ends with the run.
    }

    @Override
    public String evidence() {
        return stack.under("Where:");
    }
}
