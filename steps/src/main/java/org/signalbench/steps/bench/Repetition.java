package org.signalbench.steps.bench;

import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.signalbench.steps.recording.Recording;
import org.signalbench.steps.recording.TraceText;

/** One more run of a scenario's steps, with another seed, on a bench and on step objects of its own. */
public final class Repetition implements AutoCloseable {
    // An hour of one train's messages, nearly; more would not fit into a report.
    private static final int FULL_TRACE_AT_EACH_END = 50_000;

    private final Map<Class<?>, Object> objects = new HashMap<>();
    private final Bench bench;

    private Repetition(Bench original, long seed, Recording recording) {
        bench = new Bench(original.settings().seeded(seed), recording);
        objects.put(Bench.class, bench);
    }

    /** Keeps no trace, and so is quick. */
    public static Repetition unrecorded(Bench original, long seed) {
        return new Repetition(original, seed, new Recording(0));
    }

    public static Repetition recorded(Bench original, long seed) {
        return new Repetition(original, seed, new Recording(FULL_TRACE_AT_EACH_END));
    }

    /** This run's one object of the class, made as Cucumber would: through its constructor. */
    public <T> T get(Class<T> type) {
        Object object = objects.get(type);
        if (object == null) {
            Constructor<?> constructor = type.getConstructors()[0];
            Object[] needs = Arrays.stream(constructor.getParameterTypes())
                    .map(this::get)
                    .toArray();
            try {
                object = constructor.newInstance(needs);
            } catch (ReflectiveOperationException failure) {
                throw unwrapped(failure);
            }
            objects.put(type, object);
        }
        return type.cast(object);
    }

    /** Throws what the step throws. */
    public void perform(Script.Call call) {
        try {
            call.method()
                    .invoke(
                            get(call.method().getDeclaringClass()),
                            call.arguments().toArray());
        } catch (ReflectiveOperationException failure) {
            throw unwrapped(failure);
        }
    }

    /** Adds this run's trace and charts to the report of the original, with these words before each name. */
    public void attachTo(Bench original, String prefix) {
        String trace = TraceText.whole(bench.recording(), bench.simulation().nowMs());
        original.attachText(prefix + "Message trace", () -> trace);
        bench.charts().forEach((name, svg) -> original.attachChart(prefix + name, svg));
    }

    @Override
    public void close() {
        bench.simulation().close();
    }

    private static RuntimeException unwrapped(ReflectiveOperationException failure) {
        if (failure.getCause() instanceof Error error) {
            throw error;
        }
        return failure.getCause() instanceof RuntimeException thrown
                ? thrown
                : new IllegalStateException(Objects.requireNonNullElse(failure.getCause(), failure));
    }
}
