package org.signalbench.reports.catalogue;

import java.util.Set;
import org.signalbench.reports.input.XmlElement;

/** XHTML as plain text. It keeps paragraphs, lists and table rows, and marks what would change meaning if flattened. */
final class RichText {
    private static final Set<String> PARAGRAPHS = Set.of(
            "p", "div", "ul", "ol", "dl", "table", "pre", "blockquote", "hr", "h1", "h2", "h3", "h4", "h5", "h6");
    private static final Set<String> LINES = Set.of("tr", "dt", "dd", "caption");
    private static final Set<String> STRUCK = Set.of("del", "s", "strike");

    private final StringBuilder text = new StringBuilder();
    private int pendingBreaks;
    private int compactDepth;
    private boolean atItemStart;

    private RichText() {}

    static String plain(XmlElement xhtml) {
        RichText reader = new RichText();
        reader.addContent(xhtml);
        return reader.text.toString().strip();
    }

    private void addContent(XmlElement parent) {
        int number = 0;
        for (XmlElement child : parent.content()) {
            String name = child.name();
            if (child.isText()) {
                addText(child.ownText(), parent.name().equals("pre"));
            } else if (name.equals("li")) {
                breakLine(1);
                addPart(parent.name().equals("ol") ? ++number + ". " : "- ", child);
                breakLine(1);
            } else if (name.equals("td") || name.equals("th")) {
                pendingBreaks = number == 0 ? pendingBreaks : 0;
                addPart(number++ == 0 ? "" : " | ", child);
            } else {
                add(child);
            }
        }
    }

    private void add(XmlElement element) {
        String name = element.name();
        if (name.equals("br")) {
            pendingBreaks = Math.min(2, pendingBreaks + 1);
        } else if (name.equals("object") || name.equals("img")) {
            String file = element.attribute(name.equals("img") ? "src" : "data");
            write("[attachment" + (file.isEmpty() || file.startsWith("data:") ? "" : ": " + file) + "]");
        } else if (name.equals("sup") || name.equals("sub")) {
            write(name.equals("sup") ? "^" : "_");
            addContent(element);
        } else if (STRUCK.contains(name) || element.attribute("style").contains("line-through")) {
            write("[struck out: ");
            addContent(element);
            text.append(']');
        } else if (!name.equals("style") && !name.equals("script")) {
            int breaks = PARAGRAPHS.contains(name) ? (compactDepth > 0 ? 1 : 2) : LINES.contains(name) ? 1 : 0;
            breakLine(breaks);
            addContent(element);
            breakLine(breaks);
        }
    }

    /** A list item or a cell, whose first paragraph starts on the line of its mark. */
    private void addPart(String mark, XmlElement part) {
        write(mark);
        atItemStart = true;
        compactDepth++;
        addContent(part);
        compactDepth--;
        atItemStart = false;
    }

    private void addText(String raw, boolean preformatted) {
        String words = preformatted ? raw : raw.replaceAll("[\\s\\h]+", " ");
        boolean afterSpace = pendingBreaks > 0 || text.isEmpty() || text.charAt(text.length() - 1) == ' ';
        String trimmed = afterSpace && !preformatted ? words.stripLeading() : words;
        if (!trimmed.isEmpty()) {
            write(trimmed);
        }
    }

    private void breakLine(int count) {
        pendingBreaks = atItemStart ? pendingBreaks : Math.max(pendingBreaks, count);
    }

    private void write(String part) {
        if (pendingBreaks > 0 || part.startsWith(" ")) {
            while (!text.isEmpty() && text.charAt(text.length() - 1) == ' ') {
                text.setLength(text.length() - 1);
            }
        }
        text.append("\n".repeat(text.isEmpty() ? 0 : pendingBreaks)).append(part);
        pendingBreaks = 0;
        atItemStart = false;
    }
}
