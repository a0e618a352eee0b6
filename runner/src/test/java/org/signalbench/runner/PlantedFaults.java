package org.signalbench.runner;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.platform.commons.support.ReflectionSupport;
import org.signalbench.sut.interlocking.Interlocking;
import org.signalbench.sut.kernel.Explorable;
import org.signalbench.sut.kernel.Implementations;
import org.signalbench.sut.kernel.Output;
import org.signalbench.sut.kernel.Reply;
import org.signalbench.sut.kernel.Subsystem;
import org.signalbench.sut.kernel.SubsystemType;

/** The built-in subsystems with something taken out or twisted. Their states can still be saved and restored. */
final class PlantedFaults {
    private PlantedFaults() {}

    /** A transit goes as soon as its route has gone and its zone is clear, whatever is upstream. */
    static Implementations transitFreedEarly() {
        return changed(Interlocking.TYPE, built -> {
            for (Object transit : (Collection<?>) read(read(built, "graphs"), "transitsInUse")) {
                Map<String, Object> none = new HashMap<>(Map.of("between", List.of()));
                none.put("transit", null);
                write(
                        transit,
                        "upstreams",
                        ((List<?>) read(transit, "upstreams"))
                                .stream().map(upstream -> copy(upstream, none)).toList());
            }
            return built;
        });
    }

    static Implementations noCheckOfOpposingSignals() {
        return changed(Interlocking.TYPE, built -> {
            for (Object route : ((Map<?, ?>) read(read(built, "graphs"), "routes")).values()) {
                write(route, "headOn", List.of());
                write(route, "terms", copy(read(route, "terms"), Map.of("opposingSignals", List.of())));
            }
            return built;
        });
    }

    /** Each message of the subsystem goes through the twist. */
    static <I, O> Implementations twisting(
            SubsystemType<?, I, O> type, UnaryOperator<I> inputs, UnaryOperator<O> outputs) {
        return changed(type, built -> new Twisted<>(built, inputs, outputs));
    }

    @SuppressWarnings("unchecked")
    private static <X, Y> Implementations changed(
            SubsystemType<?, X, Y> faulty, UnaryOperator<Explorable<X, Y, Object>> change) {
        return new Implementations() {
            @Override
            public <C, I, O> Subsystem<I, O> start(SubsystemType<C, I, O> type, C config) {
                Subsystem<I, O> built = type.builtIn().apply(config);
                return type.name().equals(faulty.name())
                        ? (Subsystem<I, O>) change.apply((Explorable<X, Y, Object>) built)
                        : built;
            }
        };
    }

    private static Object copy(Object record, Map<String, Object> changes) {
        Object[] parts = Stream.of(record.getClass().getRecordComponents())
                .map(part -> changes.getOrDefault(part.getName(), read(record, part.getName())))
                .toArray();
        try {
            Constructor<?> constructor = record.getClass().getDeclaredConstructors()[0];
            constructor.setAccessible(true);
            return constructor.newInstance(parts);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static Object read(Object owner, String name) {
        return ReflectionSupport.tryToReadFieldValue(field(owner, name), owner).getOrThrow(IllegalStateException::new);
    }

    private static void write(Object owner, String name, Object value) {
        try {
            field(owner, name).set(owner, value);
        } catch (IllegalAccessException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static Field field(Object owner, String name) {
        try {
            return ReflectionSupport.makeAccessible(owner.getClass().getDeclaredField(name));
        } catch (NoSuchFieldException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private record Twisted<I, O>(Explorable<I, O, Object> sound, UnaryOperator<I> inputs, UnaryOperator<O> outputs)
            implements Explorable<I, O, Object> {
        @Override
        public Reply<O> input(long timeMs, I message) {
            return twist(sound.input(timeMs, inputs.apply(message)));
        }

        @Override
        public Reply<O> advance(long timeMs) {
            return twist(sound.advance(timeMs));
        }

        @Override
        public Object state() {
            return sound.state();
        }

        @Override
        public void restore(Object state) {
            sound.restore(state);
        }

        private Reply<O> twist(Reply<O> reply) {
            return new Reply<>(
                    reply.outputs().stream()
                            .map(output ->
                                    new Output<>(output.timeMs(), outputs.apply(output.message()), output.rule()))
                            .toList(),
                    reply.notes());
        }
    }
}
