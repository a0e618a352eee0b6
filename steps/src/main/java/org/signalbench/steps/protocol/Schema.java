package org.signalbench.steps.protocol;

import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.signalbench.reports.text.Json;
import org.signalbench.steps.recording.Messages;
import org.signalbench.sut.kernel.Note;
import org.signalbench.sut.kernel.SubsystemType;

/** The JSON Schema of one subsystem's protocol. A line is valid if it is one of the five frames. */
public final class Schema {
    private final Map<String, Json.Fields> definitions = new TreeMap<>();
    private final Map<String, Class<?>> owners = new TreeMap<>();

    private Schema() {}

    public static Json.Fields of(SubsystemType<?, ?, ?> type) {
        Schema schema = new Schema();
        Json.Fields time = Json.object().with("type", "integer").with("minimum", 0);
        Json.Fields output = object(Json.object().with("time_ms", time).with("rule", plain("string")), "time_ms")
                .with("$ref", schema.define(type.outputs()));
        List<Json.Fields> frames = List.of(
                object(
                                Json.object()
                                        .with("op", constant("start"))
                                        .with("protocol", constant(Frames.VERSION))
                                        .with("subsystem", constant(type.name()))
                                        .with("config", schema.describe(type.config())),
                                "op",
                                "protocol",
                                "subsystem",
                                "config")
                        .with("title", "start"),
                object(
                                Json.object()
                                        .with("op", constant("input"))
                                        .with("time_ms", time)
                                        .with("message", schema.describe(type.inputs())),
                                "op",
                                "time_ms",
                                "message")
                        .with("title", "input"),
                object(Json.object().with("op", constant("advance")).with("time_ms", time), "op", "time_ms")
                        .with("title", "advance"),
                schema.describe(Frames.Identity.class).with("title", "reply to start"),
                object(
                                Json.object()
                                        .with("outputs", array(output))
                                        .with("notes", array(schema.describe(Note.class))),
                                "outputs")
                        .with("title", "reply to input or advance"));
        return Json.object()
                .with("$schema", "https://json-schema.org/draft/2020-12/schema")
                .with("title", "Signalbench adapter protocol " + Frames.VERSION + ": " + type.name())
                .with("oneOf", frames)
                .with("$defs", schema.definitions);
    }

    private Json.Fields describe(Type type) {
        Shape shape = Shape.of(type);
        if (shape instanceof Shape.Plain plain) {
            return switch (plain) {
                case STRING -> plain("string");
                case BOOLEAN -> plain("boolean");
                case INT, LONG -> plain("integer");
                case NUMBER -> number();
            };
        } else if (shape instanceof Shape.Items items) {
            return array(describe(items.item()));
        } else if (shape instanceof Shape.Dictionary dictionary) {
            return plain("object")
                    .with("propertyNames", describe(dictionary.key()))
                    .with("additionalProperties", describe(dictionary.value()));
        }
        return Json.object().with("$ref", define((Class<?>) type));
    }

    private Json.Fields number() {
        Json.Fields infinite = Json.object().with("enum", List.of(Codec.INFINITY, "-" + Codec.INFINITY));
        definitions.put("number", Json.object().with("anyOf", List.of(plain("number"), infinite)));
        return Json.object().with("$ref", "#/$defs/number");
    }

    private String define(Class<?> type) {
        String name = Messages.type(type);
        for (int number = 2; !owners.getOrDefault(name, type).equals(type); number++) {
            name = Messages.type(type) + "-" + number;
        }
        // Named first, since a packet can hold packets.
        if (owners.putIfAbsent(name, type) == null) {
            definitions.put(name, definition(Shape.of(type)));
        }
        return "#/$defs/" + name;
    }

    private Json.Fields definition(Shape shape) {
        if (shape instanceof Shape.Choice choice) {
            return Json.object().with("enum", choice.bySpelling().keySet());
        } else if (shape instanceof Shape.Union union) {
            List<Json.Fields> members = new ArrayList<>();
            union.byName().forEach((name, member) -> members.add(record((Shape.Fields) Shape.of(member), name)));
            return Json.object().with("oneOf", members);
        }
        return record((Shape.Fields) shape, "");
    }

    /** {@code typeName} is empty for a record outside a union. */
    private Json.Fields record(Shape.Fields shape, String typeName) {
        Json.Fields properties = Json.object();
        List<String> required = new ArrayList<>();
        if (!typeName.isEmpty()) {
            properties.with("type", constant(typeName));
            required.add("type");
        }
        for (Shape.Field field : shape.fields()) {
            properties.with(field.name(), describe(field.type()));
            if (!field.canBeAbsent()) {
                required.add(field.name());
            }
        }
        return object(properties, required.toArray(String[]::new));
    }

    private static Json.Fields object(Json.Fields properties, String... required) {
        return plain("object").with("properties", properties).with("required", List.of(required));
    }

    private static Json.Fields array(Json.Fields items) {
        return plain("array").with("items", items);
    }

    private static Json.Fields constant(Object value) {
        return Json.object().with("const", value);
    }

    private static Json.Fields plain(String type) {
        return Json.object().with("type", type);
    }
}
