package org.signalbench.steps.protocol;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.signalbench.steps.recording.Messages;

/** How a Java type looks on the wire. Encoding, decoding and the schemas all follow it, so they cannot disagree. */
sealed interface Shape {
    enum Plain implements Shape {
        STRING,
        BOOLEAN,
        INT,
        LONG,
        NUMBER
    }

    record Choice(Map<String, Object> bySpelling) implements Shape {}

    record Items(Type item, boolean isSet) implements Shape {}

    record Dictionary(Type key, Type value) implements Shape {}

    record Fields(Class<?> type, Constructor<?> constructor, List<Field> fields) implements Shape {}

    /** The records of a sealed interface. Each carries its name in the field "type". */
    record Union(Class<?> type, Map<String, Class<?>> byName) implements Shape {}

    /** A field that can be absent is null in Java, or an empty {@link Optional} if it is {@code wrapped}. */
    record Field(String name, Type type, Method accessor, boolean canBeAbsent, boolean wrapped) {}

    static Shape of(Type type) {
        return Derivation.KNOWN.computeIfAbsent(type, Derivation::derive);
    }

    final class Derivation {
        private static final Map<Type, Shape> KNOWN = new ConcurrentHashMap<>();
        private static final Map<Class<?>, Plain> PLAIN = Map.of(
                String.class, Plain.STRING,
                boolean.class, Plain.BOOLEAN,
                Boolean.class, Plain.BOOLEAN,
                int.class, Plain.INT,
                Integer.class, Plain.INT,
                long.class, Plain.LONG,
                Long.class, Plain.LONG,
                double.class, Plain.NUMBER,
                Double.class, Plain.NUMBER);

        private Derivation() {}

        private static Shape derive(Type type) {
            if (type instanceof ParameterizedType generic) {
                Type[] arguments = generic.getActualTypeArguments();
                if (generic.getRawType() == Map.class) {
                    return new Dictionary(arguments[0], arguments[1]);
                } else if (generic.getRawType() == List.class || generic.getRawType() == Set.class) {
                    return new Items(arguments[0], generic.getRawType() == Set.class);
                }
            } else if (type instanceof Class<?> plain) {
                Plain known = PLAIN.get(plain);
                if (known != null) {
                    return known;
                } else if (plain.isEnum()) {
                    Map<String, Object> constants = new LinkedHashMap<>();
                    Arrays.stream(plain.getEnumConstants()).forEach(value -> put(constants, value.toString(), value));
                    return new Choice(constants);
                } else if (plain.isRecord()) {
                    return fields(plain);
                } else if (plain.isSealed()) {
                    Map<String, Class<?>> members = new TreeMap<>();
                    addMembers(plain, members);
                    return new Union(plain, members);
                }
            }
            throw new IllegalArgumentException("a message or configuration cannot hold a " + type);
        }

        private static void addMembers(Class<?> type, Map<String, Class<?>> members) {
            if (type.isRecord()) {
                put(members, Messages.type(type), type);
            } else if (type.isInterface() && type.isSealed()) {
                Arrays.stream(type.getPermittedSubclasses()).forEach(member -> addMembers(member, members));
            } else {
                throw new IllegalArgumentException("a message must be a record: " + type);
            }
        }

        private static <T> void put(Map<String, T> map, String name, T value) {
            T other = map.put(name, value);
            if (other != null && !other.equals(value)) {
                throw new IllegalArgumentException(other + " and " + value + " are both called " + name);
            }
        }

        private static Fields fields(Class<?> record) {
            RecordComponent[] components = record.getRecordComponents();
            try {
                return new Fields(
                        record,
                        record.getConstructor(Arrays.stream(components)
                                .map(RecordComponent::getType)
                                .toArray(Class<?>[]::new)),
                        Arrays.stream(components).map(Derivation::field).toList());
            } catch (NoSuchMethodException notPublic) {
                throw new IllegalArgumentException("a message must be a public record: " + record, notPublic);
            }
        }

        private static Field field(RecordComponent component) {
            boolean wrapped = component.getType() == Optional.class;
            Type type = component.getGenericType();
            return new Field(
                    Messages.fieldName(component),
                    wrapped ? ((ParameterizedType) type).getActualTypeArguments()[0] : type,
                    component.getAccessor(),
                    wrapped || component.getAnnotatedType().isAnnotationPresent(Nullable.class),
                    wrapped);
        }
    }
}
