package org.signalbench.reports.input;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A value in a JSON or YAML file. Asking for a kind of value that it is not notes a problem and returns a stand-in, so
 * that one pass finds every mistake. Call {@link Problems#throwIfAny()} before relying on what was read.
 */
public final class Node {
    sealed interface Content {}

    record Mapping(Map<String, Node> entries) implements Content {}

    record Sequence(List<Node> items) implements Content {}

    record Scalar(String text) implements Content {}

    record Empty() implements Content {}

    /** Stands in for a value whose absence has been reported already. */
    record Missing() implements Content {}

    private final String name;
    private final Place place;
    private final Content content;
    private final Problems problems;

    Node(String name, Place place, Content content, Problems problems) {
        this.name = name;
        this.place = place;
        this.content = content;
        this.problems = problems;
    }

    public Place place() {
        return place;
    }

    public void refuse(String cause, String remedy) {
        if (!(content instanceof Missing)) {
            problems.add(place, cause, remedy);
        }
    }

    /** Refuses every field but these, and returns this node. */
    public Node allow(String... fields) {
        List<String> known = List.of(fields);
        entries().forEach((key, value) -> {
            if (!known.contains(key)) {
                value.refuse("unknown field \"" + key + "\"", Nearest.hint(key, known));
            }
        });
        return this;
    }

    public Node get(String field) {
        return find(field).orElseGet(() -> {
            if (content instanceof Mapping) {
                refuse("\"" + field + "\" is missing or empty in " + name, "Give it a value.");
            }
            return new Node(field, place, new Missing(), problems);
        });
    }

    /** A field that is left empty counts as absent. */
    public Optional<Node> find(String field) {
        return Optional.ofNullable(entries().get(field)).filter(value -> !(value.content instanceof Empty));
    }

    /** In the order of the file. */
    public Map<String, Node> entries() {
        if (content instanceof Mapping mapping) {
            return mapping.entries();
        }
        refuse(name + " must hold named fields", "Write each as \"name: value\".");
        return Map.of();
    }

    /** Whether this is null, or left blank. */
    public boolean isEmpty() {
        return content instanceof Empty;
    }

    public boolean isList() {
        return content instanceof Sequence;
    }

    public boolean hasFields() {
        return content instanceof Mapping;
    }

    public List<Node> items() {
        if (content instanceof Sequence sequence) {
            return sequence.items();
        }
        refuse(name + " must be a list", "Put the entries in [ ], or start each with \"- \".");
        return List.of();
    }

    /** The items of a list field, which may be absent. */
    public List<Node> items(String field) {
        return find(field).map(Node::items).orElse(List.of());
    }

    /** The items of a field that may be absent, a list, or one value without brackets. */
    public List<Node> oneOrMore(String field) {
        return find(field)
                .map(value -> value.isList() ? value.items() : List.of(value))
                .orElse(List.of());
    }

    public String text() {
        if (content instanceof Scalar scalar) {
            return scalar.text().strip();
        }
        refuse(name + " must be one value", "Write a text or a number. Put a text in quotes if it holds \": \".");
        return "";
    }

    public double number(double lowest, double highest) {
        return decimal(lowest, highest).doubleValue();
    }

    public long wholeNumber(long lowest, long highest) {
        BigDecimal value = decimal((double) lowest, (double) highest);
        if (value.stripTrailingZeros().scale() > 0) {
            refuse(name + " must be a whole number, not " + text(), "Round it.");
            return lowest;
        }
        return value.longValue();
    }

    public boolean flag() {
        return oneOf(List.of(true, false), String::valueOf);
    }

    /** The choice whose spelling is written here, in any case. */
    public <T> T oneOf(List<T> choices, Function<T, String> spelling) {
        String written = text();
        Stream<T> matching =
                choices.stream().filter(choice -> spelling.apply(choice).equalsIgnoreCase(written));
        return matching.findFirst().orElseGet(() -> {
            if (content instanceof Scalar) {
                refuse(
                        name + " cannot be \"" + written + "\"",
                        Nearest.hint(written, choices.stream().map(spelling).toList()));
            }
            return choices.get(0);
        });
    }

    private BigDecimal decimal(double lowest, double highest) {
        String written = text();
        try {
            BigDecimal value = new BigDecimal(written);
            if (value.doubleValue() >= lowest && value.doubleValue() <= highest) {
                return value;
            }
            refuse(
                    name + " cannot be " + written,
                    "Give a number from " + plain(lowest) + " to " + plain(highest) + ".");
        } catch (NumberFormatException notANumber) {
            if (content instanceof Scalar) {
                refuse(
                        name + " must be a number, not \"" + written + "\"",
                        "Write digits with a decimal point and no unit: the field's name gives the unit.");
            }
        }
        return BigDecimal.valueOf(lowest);
    }

    private static String plain(double bound) {
        return BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString();
    }
}
