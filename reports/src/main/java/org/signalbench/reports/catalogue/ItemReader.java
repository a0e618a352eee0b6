package org.signalbench.reports.catalogue;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.text.Numbers;

/** Sorts the items of a table or ReqIF file into requirements, headings and the rest. In doubt, an item is a requirement. */
final class ItemReader {
    private static final Set<String> HEADING_TYPES =
            Set.of("heading", "chapter", "section", "folder", "uberschrift", "kapitel", "titre", "chapitre");
    private static final Set<String> OTHER_TYPES = Set.of(
            "information", "info", "comment", "note", "document", "diagram", "diagramsandsketches", "figure", "image");

    private record Found(Item item, String group) {}

    private final InputFile input;
    private final String subsystem;
    private final CatalogueFile.Attributes named;
    private final Problems problems;
    private final List<Requirement> requirements = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Map<String, Integer> leftOut = new TreeMap<>();
    private int headings;

    ItemReader(InputFile input, String subsystem, CatalogueFile.Attributes named, Problems problems) {
        this.input = input;
        this.subsystem = subsystem;
        this.named = named;
        this.problems = problems;
    }

    CatalogueFile read(Item.Batches file) {
        file.batches().forEach(this::read);
        if (headings > 0) {
            notes.add(Numbers.count(headings, "heading") + " used for grouping.");
        }
        leftOut.forEach((why, count) -> notes.add(Numbers.count(count, "item") + " left out: " + why + "."));
        notes.addAll(file.notes());
        return new CatalogueFile(
                input, requirements, Map.of(), notes.stream().distinct().toList());
    }

    private void read(Item.Batch batch) {
        Mapping mapping = new Mapping(batch, named);
        List<Found> found = new ArrayList<>();
        Outline outline = new Outline();
        List<Item> items = batch.items();
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            boolean hasChildren = i + 1 < items.size() && items.get(i + 1).depth() > item.depth();
            if (item.isDivider()) {
                outline = new Outline();
                continue;
            }
            String reason = whyLeftOut(item, mapping);
            if (reason != null) {
                leftOut.merge(reason, 1, Integer::sum);
            } else if (isHeading(item, mapping, hasChildren)) {
                headings++;
                outline.heading(headingText(item, mapping), item.depth(), hasChildren);
            } else {
                found.add(new Found(item, outline.groupAt(item.depth())));
            }
        }
        String idAttribute = mapping.idAttribute(found.stream().map(Found::item).toList());
        found.forEach(requirement -> add(requirement, mapping, idAttribute));
        if (!found.isEmpty()) {
            notes.add("Ids are from \"" + idAttribute + "\", and texts from \""
                    + mapping.textAttribute().orElse("") + "\"."
                    + (idAttribute.equals(Mapping.IDENTIFIER)
                            ? " No attribute looks like an id. Found: " + String.join(", ", batch.attributes()) + "."
                            : ""));
        }
    }

    private static @Nullable String whyLeftOut(Item item, Mapping mapping) {
        if ("true".equalsIgnoreCase(mapping.value(item, Role.DELETED))) {
            return "marked as deleted";
        }
        if (item.reqifId() != null && mapping.text(item) == null && name(item, mapping) == null) {
            return "no text";
        }
        return types(item, mapping)
                .filter(type -> OTHER_TYPES.contains(Role.key(type)))
                .map(type -> "of the type " + type)
                .findFirst()
                .orElse(null);
    }

    private static boolean isHeading(Item item, Mapping mapping, boolean hasChildren) {
        if (types(item, mapping).map(Role::key).anyMatch(HEADING_TYPES::contains)) {
            return true;
        }
        // Polarion keeps a requirement's title where other tools keep a heading, and its text can be empty.
        boolean titleOnlyRequirement = !hasChildren
                && mapping.hasId(item)
                && types(item, mapping).anyMatch(type -> Role.key(type).contains("requirement"));
        return mapping.text(item) == null && mapping.value(item, Role.HEADING) != null && !titleOnlyRequirement;
    }

    private static Stream<String> types(Item item, Mapping mapping) {
        return Stream.of(item.type(), requireNonNullElse(mapping.value(item, Role.TYPE), ""));
    }

    private static @Nullable String name(Item item, Mapping mapping) {
        String heading = mapping.value(item, Role.HEADING);
        return heading == null ? mapping.value(item, Role.TITLE) : heading;
    }

    private static String headingText(Item item, Mapping mapping) {
        return Requirement.wordingOf(
                requireNonNullElse(name(item, mapping), requireNonNullElse(mapping.text(item), "(no name)")));
    }

    // DOORS Next names a requirement by the start of its text.
    private static boolean isStartOf(String text, String title) {
        return Requirement.wordingOf(text)
                .startsWith(Requirement.wordingOf(title).replaceFirst("\\.{3}$", ""));
    }

    private void add(Found found, Mapping mapping, String idAttribute) {
        Item item = found.item();
        String id = idAttribute.equals(Mapping.IDENTIFIER) && item.reqifId() != null
                ? item.reqifId()
                : item.values().get(idAttribute);
        String title = name(item, mapping);
        String text = mapping.text(item) == null && item.reqifId() != null ? title : mapping.text(item);
        if (id == null || text == null) {
            String missing = id == null ? idAttribute : mapping.textAttribute().orElse("text");
            problems.add(
                    item.place(),
                    "this requirement has no \"" + missing + "\"",
                    "Fill it in. If this is a heading or a remark, give it the Type \"Heading\" or \"Information\".");
            return;
        }
        String justification = mapping.value(item, Role.JUSTIFICATION);
        String group = requireNonNullElse(mapping.value(item, Role.GROUP), found.group());
        if (Stream.of(id, text).anyMatch(cell -> cell.startsWith(XlsxItems.UNREADABLE))) {
            String cell = id.startsWith(XlsxItems.UNREADABLE) ? id : text;
            problems.add(
                    item.place(),
                    "the id or text in this row is " + cell.substring(1),
                    "Format the cell as Text, and type it again.");
            return;
        }
        requirements.add(new Requirement(
                id,
                title == null || (item.reqifId() != null && isStartOf(text, title)) ? null : title,
                text,
                Arrays.stream(requireNonNullElse(mapping.value(item, Role.SOURCES), "")
                                .split("[;\n]", -1))
                        .filter(citation -> !citation.isBlank())
                        .map(citation -> Requirement.Source.of(citation.strip()))
                        .toList(),
                mapping.value(item, Role.INTERPRETATION),
                // In a table, a dash or "n/a" is how people leave a cell empty.
                justification == null || Catalogue.isNoReason(justification) ? null : justification,
                group.isEmpty() ? null : group,
                item.reqifId() == null ? mapping.value(item, Role.REQIF_ID) : item.reqifId(),
                subsystem,
                item.place()));
    }
}
