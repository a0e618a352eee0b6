package org.signalbench.reports.input;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An XML element without its namespace. Text between elements is a child whose name is empty. */
public record XmlElement(
        String name, Map<String, String> attributes, List<XmlElement> content, String ownText, int line) {
    public boolean isText() {
        return name.isEmpty();
    }

    public String attribute(String attribute) {
        return Objects.requireNonNullElse(attributes.get(attribute), "");
    }

    public Stream<XmlElement> children() {
        return content.stream().filter(child -> !child.isText());
    }

    public Optional<XmlElement> child(String childName) {
        return children().filter(child -> child.name.equals(childName)).findFirst();
    }

    /** The elements inside the named child, if there is one. */
    public List<XmlElement> inside(String childName) {
        return child(childName).stream().flatMap(XmlElement::children).toList();
    }

    /** This element and all below it, in the order of the file. */
    public Stream<XmlElement> tree() {
        return Stream.concat(Stream.of(this), children().flatMap(XmlElement::tree));
    }

    public String text() {
        return isText() ? ownText : content.stream().map(XmlElement::text).collect(Collectors.joining());
    }
}
