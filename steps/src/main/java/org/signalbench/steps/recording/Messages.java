package org.signalbench.steps.recording;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.text.Numbers;

/** Spells any message record as the adapter protocol names it: {@code AtpSignal} is "atp-signal". */
public final class Messages {
    private static final Pattern WORD_BOUNDARY = Pattern.compile("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])");
    private static final int MAX_EXACT_LENGTH = 14;

    private record Field(String name, Method accessor) {}

    private record Shape(String type, List<Field> fields) {}

    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            RecordComponent[] components = type.isRecord() ? type.getRecordComponents() : new RecordComponent[0];
            return new Shape(
                    words(type.getSimpleName(), "-"),
                    Arrays.stream(components)
                            .map(component -> new Field(fieldName(component), component.getAccessor()))
                            .toList());
        }
    };

    private Messages() {}

    public static String type(Class<?> messageType) {
        return SHAPES.get(messageType).type();
    }

    /** The types of all the records of a sealed interface. */
    public static List<String> typesOf(Class<?> family) {
        return family.isRecord()
                ? List.of(type(family))
                : Arrays.stream(family.getPermittedSubclasses())
                        .flatMap(member -> typesOf(member).stream())
                        .toList();
    }

    public static String fieldName(RecordComponent component) {
        return words(component.getName(), "_");
    }

    /** Such as "speed kmh=85". Fields without a value are left out. */
    public static String describe(Object message) {
        String fields = fields(message);
        return fields.isEmpty() ? type(message.getClass()) : type(message.getClass()) + " " + fields;
    }

    private static String fields(Object record) {
        List<String> described = new ArrayList<>();
        for (Field field : SHAPES.get(record.getClass()).fields()) {
            try {
                String value = value(field.accessor().invoke(record));
                if (!value.isEmpty()) {
                    described.add(field.name() + "=" + value);
                }
            } catch (ReflectiveOperationException failure) {
                throw new IllegalStateException("a message must be a public record: " + record.getClass(), failure);
            }
        }
        return String.join(" ", described);
    }

    private static String value(@Nullable Object value) {
        if (value == null) {
            return "";
        } else if (value instanceof Double number) {
            // What a user wrote stays exact; what was computed is rounded.
            String exact = Numbers.exact(number);
            return exact.length() <= MAX_EXACT_LENGTH ? exact : Numbers.rounded(number, 3);
        } else if (value instanceof Optional<?> optional) {
            return value(optional.orElse(null));
        } else if (value instanceof Record) {
            return "{" + describe(value) + "}";
        } else if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> value(entry.getKey()) + "=" + value(entry.getValue()))
                    .sorted()
                    .collect(Collectors.joining(" ", "{", "}"));
        } else if (value instanceof Collection<?> items) {
            // A set's order differs from one JVM to the next, and a trace must not.
            var described = items.stream().map(Messages::value);
            return (items instanceof List ? described : described.sorted()).collect(Collectors.joining(", ", "[", "]"));
        }
        return value.toString();
    }

    private static String words(String javaName, String separator) {
        return WORD_BOUNDARY.matcher(javaName).replaceAll(separator).toLowerCase(Locale.ROOT);
    }
}
