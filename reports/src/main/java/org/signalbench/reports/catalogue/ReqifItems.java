package org.signalbench.reports.catalogue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.signalbench.reports.input.Archive;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.XmlElement;
import org.signalbench.reports.input.XmlFile;
import org.signalbench.reports.text.Numbers;

/** Reads the objects of a ReqIF document in the order of its hierarchy, and then those that the hierarchy leaves out. */
final class ReqifItems {

    private final InputFile input;
    private final Set<String> seen;
    private final Map<String, XmlElement> definitions = new HashMap<>();
    private final Map<String, XmlElement> objects = new LinkedHashMap<>();
    private final Set<String> attributes = new LinkedHashSet<>();
    private final Set<String> freeText = new LinkedHashSet<>();
    private final List<Item> items = new ArrayList<>();
    private int dangling;

    private ReqifItems(InputFile input, Set<String> seen) {
        this.input = input;
        this.seen = seen;
    }

    static Item.Batches read(InputFile input) {
        List<InputFile> documents = input.ending().equals("reqif")
                ? List.of(input)
                : Archive.unpack(input, name -> name.toLowerCase(Locale.ROOT).matches("(?!__macosx/).*\\.reqif"));
        if (documents.isEmpty()) {
            throw new BadInput(input.at(1), "the archive holds no .reqif file", "Export it again as ReqIF.");
        }
        // Documents of one archive can share objects.
        Set<String> seen = new HashSet<>();
        List<Item.Batch> batches = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (InputFile document : documents) {
            ReqifItems reader = new ReqifItems(document, seen);
            batches.add(reader.batch());
            if (reader.dangling > 0) {
                notes.add("The hierarchy names " + Numbers.count(reader.dangling, "object") + " that the file lacks.");
            }
        }
        batches.removeIf(batch -> batch.items().isEmpty());
        return new Item.Batches(batches, notes);
    }

    private Item.Batch batch() {
        XmlElement root = XmlFile.read(input);
        XmlElement content = root.child("CORE-CONTENT")
                .flatMap(core -> core.child("REQ-IF-CONTENT"))
                .orElseThrow(() -> new BadInput(
                        input.at(root.line()),
                        "this is not ReqIF: it has no REQ-IF-CONTENT",
                        "Export as ReqIF 1.0 or later."));
        for (String part : List.of("DATATYPES", "SPEC-TYPES")) {
            content.inside(part).stream()
                    .flatMap(XmlElement::tree)
                    .forEach(definition -> definitions.put(definition.attribute("IDENTIFIER"), definition));
        }
        definitions.remove("");
        for (XmlElement object : content.inside("SPEC-OBJECTS")) {
            String identifier = object.attribute("IDENTIFIER");
            if (identifier.isEmpty() || objects.put(identifier, object) != null) {
                throw new BadInput(
                        input.at(object.line()),
                        "this object's IDENTIFIER is missing or used twice",
                        "Export the file again.");
            }
        }
        for (XmlElement specification : content.inside("SPECIFICATIONS")) {
            addChildren(specification, 0);
            items.add(Item.divider(input.at(specification.line())));
        }
        objects.keySet().forEach(identifier -> add(identifier, 0));
        return new Item.Batch(
                input.at(content.line()),
                List.copyOf(attributes),
                List.copyOf(freeText),
                items.stream().allMatch(Item::isDivider) ? List.of() : items);
    }

    private void addChildren(XmlElement parent, int depth) {
        for (XmlElement node : parent.inside("CHILDREN")) {
            add(reference(node, "OBJECT"), depth);
            addChildren(node, depth + 1);
        }
    }

    private void add(String identifier, int depth) {
        XmlElement object = objects.get(identifier);
        if (object == null) {
            dangling++;
        } else if (seen.add(identifier)) {
            String type = Optional.ofNullable(definitions.get(reference(object, "TYPE")))
                    .map(definition -> definition.attribute("LONG-NAME"))
                    .orElse("");
            items.add(new Item(input.at(object.line()), values(object), type, depth, identifier));
        }
    }

    private Map<String, String> values(XmlElement object) {
        Map<String, String> values = new HashMap<>();
        for (XmlElement value : object.inside("VALUES")) {
            String attribute = nameOf(reference(value, "DEFINITION"));
            attributes.add(attribute);
            if (value.name().endsWith("-STRING") || value.name().endsWith("-XHTML")) {
                freeText.add(attribute);
            }
            String text = text(value).strip();
            if (!Requirement.wordingOf(text).isEmpty()) {
                values.put(attribute, text);
            }
        }
        return values;
    }

    private String text(XmlElement value) {
        if (value.name().endsWith("-ENUMERATION")) {
            return value.inside("VALUES").stream()
                    .map(choice -> nameOf(choice.text().strip()))
                    .collect(Collectors.joining(", "));
        }
        return value.child("THE-VALUE").map(RichText::plain).orElseGet(() -> value.attribute("THE-VALUE"));
    }

    private String nameOf(String identifier) {
        XmlElement definition = definitions.get(identifier);
        return definition == null || definition.attribute("LONG-NAME").isBlank()
                ? identifier
                : definition.attribute("LONG-NAME");
    }

    private static String reference(XmlElement element, String child) {
        return element.child(child).map(holder -> holder.text().strip()).orElse("");
    }
}
