package org.signalbench.steps.protocol;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.input.Nearest;
import org.signalbench.steps.recording.Messages;
import org.signalbench.sut.kernel.Output;

/**
 * Between message records and JSON values: maps, lists, strings, numbers and booleans. Decoding passes over fields that
 * it does not know, so that either side can add some.
 */
public final class Codec {
    static final String INFINITY = "infinity";

    private static final double LARGEST_EXACT_WHOLE = 0x1p53;

    private Codec() {}

    public static Map<String, Object> encode(Output<?> output, Class<?> outputs) {
        Map<String, Object> json = new LinkedHashMap<>(Map.of("time_ms", output.timeMs()));
        json.putAll(encodeObject(output.message(), outputs));
        if (output.rule() != null) {
            json.put("rule", output.rule());
        }
        return json;
    }

    /** {@code type} is the record's class, or its sealed interface. */
    public static Map<String, Object> encodeObject(Object record, Type type) {
        Map<String, Object> json = new LinkedHashMap<>();
        if (Shape.of(type) instanceof Shape.Union) {
            json.put("type", Messages.type(record.getClass()));
        }
        for (Shape.Field field : ((Shape.Fields) Shape.of(record.getClass())).fields()) {
            try {
                Object value = field.accessor().invoke(record);
                Optional<?> present = value instanceof Optional<?> optional ? optional : Optional.ofNullable(value);
                present.ifPresent(content -> json.put(field.name(), encodeValue(content, field.type())));
            } catch (ReflectiveOperationException failure) {
                throw new IllegalStateException(failure);
            }
        }
        return json;
    }

    private static Object encodeValue(Object value, Type type) {
        Shape shape = Shape.of(type);
        if (shape instanceof Shape.Items items) {
            List<Object> list = new ArrayList<>();
            ((Collection<?>) value).forEach(item -> list.add(encodeValue(item, items.item())));
            if (items.isSet()) {
                list.sort(Comparator.comparing(Object::toString));
            }
            return list;
        } else if (shape instanceof Shape.Dictionary dictionary) {
            Map<String, Object> map = new TreeMap<>();
            ((Map<?, ?>) value).forEach((key, item) -> map.put(key.toString(), encodeValue(item, dictionary.value())));
            return map;
        } else if (value instanceof Double number) {
            return encodeNumber(number);
        }
        return value instanceof Record
                ? encodeObject(value, type)
                : value instanceof Enum<?> ? value.toString() : value;
    }

    private static Object encodeNumber(double number) {
        if (Double.isInfinite(number)) {
            return number > 0 ? INFINITY : "-" + INFINITY;
        } else if (Double.isNaN(number)) {
            throw new IllegalArgumentException("a message cannot hold NaN");
        } else if (number == Math.rint(number) && Math.abs(number) < LARGEST_EXACT_WHOLE) {
            return (long) number;
        }
        return number;
    }

    /** {@code where} names the value in the {@link ProtocolViolation} that refuses it. */
    public static <T> T decode(@Nullable Object json, Class<T> type, String where) {
        return type.cast(decodeValue(json, type, where));
    }

    static Map<?, ?> object(@Nullable Object json, String where) {
        if (json instanceof Map<?, ?> map) {
            return map;
        }
        throw mustBe("an object", json, where);
    }

    static List<?> list(@Nullable Object json, String where) {
        if (json instanceof List<?> list) {
            return list;
        }
        throw mustBe("a list", json, where);
    }

    private static Object decodeValue(@Nullable Object json, Type type, String where) {
        Shape shape = Shape.of(type);
        if (shape instanceof Shape.Plain plain) {
            return decodePlain(json, plain, where);
        } else if (shape instanceof Shape.Choice choice) {
            return choose(choice.bySpelling(), json, where);
        } else if (shape instanceof Shape.Items items) {
            Collection<Object> values = items.isSet() ? new LinkedHashSet<>() : new ArrayList<>();
            list(json, where).forEach(item -> values.add(decodeValue(item, items.item(), where + "[]")));
            return values;
        } else if (shape instanceof Shape.Dictionary dictionary) {
            Map<Object, Object> values = new LinkedHashMap<>();
            object(json, where)
                    .forEach((key, item) -> values.put(
                            decodeValue(key, dictionary.key(), "a key of " + where),
                            decodeValue(item, dictionary.value(), where + "." + key)));
            return values;
        } else if (shape instanceof Shape.Union union) {
            return decodeValue(json, choose(union.byName(), object(json, where).get("type"), where + ".type"), where);
        }
        return decodeRecord(object(json, where), (Shape.Fields) shape, where);
    }

    private static Object decodeRecord(Map<?, ?> json, Shape.Fields shape, String where) {
        List<@Nullable Object> values = new ArrayList<>();
        for (Shape.Field field : shape.fields()) {
            Object given = json.get(field.name());
            Object value = given == null && field.canBeAbsent()
                    ? null
                    : decodeValue(given, field.type(), where + "." + field.name());
            values.add(field.wrapped() ? Optional.ofNullable(value) : value);
        }
        try {
            return shape.constructor().newInstance(values.toArray());
        } catch (InvocationTargetException refused) {
            throw new ProtocolViolation(
                    where + " is not possible: " + refused.getTargetException().getMessage());
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static Object decodePlain(@Nullable Object json, Shape.Plain plain, String where) {
        if ((plain == Shape.Plain.STRING && json instanceof String)
                || (plain == Shape.Plain.BOOLEAN && json instanceof Boolean)) {
            return json;
        } else if (plain == Shape.Plain.NUMBER) {
            if (json instanceof Number number && !Double.isNaN(number.doubleValue())) {
                return number.doubleValue();
            } else if (json instanceof String word && word.matches("-?" + INFINITY)) {
                return word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            }
            throw mustBe("a number", json, where);
        } else if (plain == Shape.Plain.INT || plain == Shape.Plain.LONG) {
            return wholeNumber(json, plain, where);
        }
        throw mustBe(plain == Shape.Plain.STRING ? "a string" : "true or false", json, where);
    }

    private static Object wholeNumber(@Nullable Object json, Shape.Plain plain, String where) {
        try {
            if (json instanceof Number number) {
                BigDecimal exact = new BigDecimal(number.toString());
                return plain == Shape.Plain.INT ? (Object) exact.intValueExact() : (Object) exact.longValueExact();
            }
        } catch (ArithmeticException | NumberFormatException notWhole) {
            // Refused below.
        }
        throw mustBe("a whole number", json, where);
    }

    private static <T> T choose(Map<String, T> choices, @Nullable Object json, String where) {
        String name = (String) decodePlain(json, Shape.Plain.STRING, where);
        T chosen = choices.get(name);
        if (chosen == null) {
            throw new ProtocolViolation(where + " cannot be \"" + name + "\". " + Nearest.hint(name, choices.keySet()));
        }
        return chosen;
    }

    private static ProtocolViolation mustBe(String kind, @Nullable Object json, String where) {
        return new ProtocolViolation(where + (json == null ? " is missing. It must be " : " must be ") + kind + ".");
    }
}
