package org.signalbench.steps.interlocking;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Reference;

/** A list in quotes, whose order does not matter, and the names in it that the layout must hold. */
public final class Listed implements Reference {
    private final Set<String> items = new LinkedHashSet<>();
    private final List<Reference> names = new ArrayList<>();

    /** {@code nameIn} refuses an item that it cannot read, and otherwise returns the name in it. */
    Listed(String text, Function<String, Reference> nameIn) {
        for (String written : text.split(",", -1)) {
            String item = written.replaceAll("\\h+", " ").strip();
            names.add(nameIn.apply(item));
            if (!items.add(item)) {
                throw new BadValue("\"" + item + "\" is in the list twice", "Remove one.");
            }
        }
    }

    boolean isExactly(List<String> observed) {
        return observed.size() == items.size() && items.equals(Set.copyOf(observed));
    }

    @Override
    public void checkAgainst(List<Object> earlier) {
        names.forEach(name -> name.checkAgainst(earlier));
    }

    @Override
    public String toString() {
        return String.join(", ", items);
    }
}
