package org.signalbench.steps.track;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.signalbench.reports.input.Nearest;
import org.signalbench.reports.input.Node;
import org.signalbench.reports.input.Place;

/** Reads the names in a layout file. An instance holds the names of one kind that the file has given so far. */
public final class LayoutNames {
    /** A name is one word, so that a step can hold it without quotes. */
    public static final String NAME = "[^\\s\\h,\"“”„]+";

    private static final Pattern ONE_WORD = Pattern.compile(NAME);

    private final Map<String, Place> given = new HashMap<>();

    /** Reads a new name, and refuses one that has been given before. */
    public String define(Node node) {
        String name = word(node);
        Place first = name.isEmpty() ? null : given.putIfAbsent(name, node.place());
        if (first != null) {
            node.refuse(
                    "the name \"" + name + "\" is used twice, first at line " + first.line(), "Rename one of them.");
        }
        return name;
    }

    /** Reads a name that must be one of the given ones. {@code noun} says what they are, such as "section". */
    public static Optional<String> known(Node node, String noun, Collection<String> names) {
        String name = node.text();
        if (names.contains(name)) {
            return Optional.of(name);
        }
        if (!name.isEmpty()) {
            node.refuse("the layout has no " + noun + " \"" + name + "\"", Nearest.hint(name, names));
        }
        return Optional.empty();
    }

    static String word(Node node) {
        String name = node.text();
        if (!name.isEmpty() && !ONE_WORD.matcher(name).matches()) {
            node.refuse("\"" + name + "\" cannot be a name", "Write one word, with no space, comma or quote.");
        }
        return name;
    }
}
