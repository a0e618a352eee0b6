package org.signalbench.steps.explore.search;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Gives equal values one number, and the value back for it. */
interface Numbering {
    int number(Object value);

    Object value(int number);

    /** For values of the same class as this one. */
    static Numbering like(Object sample) {
        return sample instanceof Record ? new ByComponents(sample.getClass()) : new Whole();
    }

    final class Whole implements Numbering {
        private final Map<Object, Integer> numbers = new HashMap<>();
        private final List<Object> values = new ArrayList<>();

        @Override
        public int number(Object value) {
            return numbers.computeIfAbsent(value, fresh -> {
                values.add(fresh);
                return values.size() - 1;
            });
        }

        @Override
        public Object value(int number) {
            return values.get(number);
        }
    }

    /** Millions of records share a few thousand components, so each is kept as the numbers of those. */
    final class ByComponents implements Numbering {
        private final Method[] accessors;
        private final Constructor<?> constructor;
        private final Whole[] components;
        private final StateSet records;
        private final long[] key;

        ByComponents(Class<?> type) {
            RecordComponent[] parts = type.getRecordComponents();
            accessors = Stream.of(parts).map(RecordComponent::getAccessor).toArray(Method[]::new);
            try {
                constructor = type.getDeclaredConstructor(
                        Stream.of(parts).map(RecordComponent::getType).toArray(Class<?>[]::new));
            } catch (NoSuchMethodException everyRecordHasOne) {
                throw new IllegalStateException(everyRecordHasOne);
            }
            constructor.setAccessible(true);
            Method.setAccessible(accessors, true);
            components = Stream.generate(Whole::new).limit(parts.length).toArray(Whole[]::new);
            key = new long[(parts.length + 1) / 2];
            records = new StateSet(key.length);
        }

        @Override
        public int number(Object value) {
            Arrays.fill(key, 0);
            try {
                for (int i = 0; i < accessors.length; i++) {
                    key[i / 2] |= (long) components[i].number(accessors[i].invoke(value)) << shift(i);
                }
            } catch (ReflectiveOperationException failure) {
                throw new IllegalStateException(failure);
            }
            return records.number(key);
        }

        @Override
        public Object value(int number) {
            records.read(number, key);
            Object[] parts = new Object[components.length];
            Arrays.setAll(parts, i -> components[i].value((int) (key[i / 2] >>> shift(i))));
            try {
                return constructor.newInstance(parts);
            } catch (ReflectiveOperationException failure) {
                throw new IllegalStateException(failure);
            }
        }

        private static int shift(int component) {
            return component % 2 * Integer.SIZE;
        }
    }
}
