package org.signalbench.reports.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The headings above the item that is being read. One with children governs them; one without, the siblings after it. */
final class Outline {
    private record Heading(String text, int depth, boolean hasChildren) {}

    private final List<Heading> open = new ArrayList<>();

    void heading(String text, int depth, boolean hasChildren) {
        open.removeIf(heading -> heading.depth() >= depth);
        open.add(new Heading(text, depth, hasChildren));
    }

    /** The group of the next item, or an empty text. */
    String groupAt(int depth) {
        open.removeIf(heading -> heading.depth() > depth || (heading.depth() == depth && heading.hasChildren()));
        return open.stream().map(Heading::text).collect(Collectors.joining(Requirement.GROUP_SEPARATOR));
    }
}
