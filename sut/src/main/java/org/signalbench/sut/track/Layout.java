package org.signalbench.sut.track;

import java.util.List;

/** A layout as plain data, in the order of its file. {@link Track} answers questions about it. */
public record Layout(String name, List<Element> elements, List<Connection> connections, List<Signal> signals) {
    /** The name of the one section of a straight line. */
    public static final String LINE = "line";

    public Layout {
        elements = List.copyOf(elements);
        connections = List.copyOf(connections);
        signals = List.copyOf(signals);
    }

    public static Layout line(String name, List<Part> parts) {
        return new Layout(name, List.of(Element.section(LINE, parts)), List.of(), List.of());
    }
}
