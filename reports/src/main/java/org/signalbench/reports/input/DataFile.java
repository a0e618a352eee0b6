package org.signalbench.reports.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Reads JSON or YAML into nodes that know their line and keep each value as written, so 1.10 stays 1.10. */
public final class DataFile {
    private static final int MAX_DEPTH = 50;
    private static final int MAX_VALUES_FROM_ALIASES = 1_000_000;
    private static final Pattern COMMENT_THAT_LOOKS_LIKE_TEXT = Pattern.compile("[^\"'] +#\\w");

    private record Anchored(Node.Content content, long values) {}

    private final InputFile file;
    private final Problems problems;
    private final List<String> lines;
    private final JsonParser parser;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long values;
    private long valuesFromAliases;

    private DataFile(InputFile file, String text, JsonParser parser, Problems problems) {
        this.file = file;
        this.lines = parser instanceof Yaml ? text.lines().toList() : List.of();
        this.parser = parser;
        this.problems = problems;
    }

    /**
     * A file that cannot be parsed is refused at once. What the nodes later find wrong with their values goes to
     * {@code problems}.
     */
    public static Node read(InputFile file, Problems problems) {
        return read(file, file.ending().equals("json"), problems);
    }

    /** For a file that is JSON whatever its name. */
    public static Node readJson(InputFile file, Problems problems) {
        return read(file, true, problems);
    }

    private static Node read(InputFile file, boolean json, Problems problems) {
        String text = file.text();
        try (JsonParser parser = json ? new JsonFactory().createParser(text) : Yaml.parser(text)) {
            return new DataFile(file, text, parser, problems).document();
        } catch (JsonProcessingException failure) {
            throw syntaxError(file, failure, json);
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
    }

    private static BadInput syntaxError(InputFile file, JsonProcessingException failure, boolean json) {
        if (failure.getCause() instanceof MarkedYAMLException yaml && yaml.getProblemMark() != null) {
            return new BadInput(
                    file.at(yaml.getProblemMark().getLine() + 1),
                    "not valid YAML: " + yaml.getProblem(),
                    "Indent with spaces, and put a text in quotes if it holds \": \" or starts with a sign.");
        }
        JsonLocation location = failure.getLocation();
        String detail = failure.getOriginalMessage().lines().findFirst().orElse("");
        return new BadInput(
                file.at(location == null ? 1 : Math.max(1, location.getLineNr())),
                "not valid " + (json ? "JSON: " : "YAML: ") + detail.replaceAll(" ?\\([^(]*\\[Source.*", ""),
                "Check the commas, quotes and brackets up to this line.");
    }

    private Node document() throws IOException {
        if (parser.nextToken() == null) {
            throw new BadInput(file.at(1), "the file is empty", "Fill it in, or delete it.");
        }
        Node root = node("the file", here(), 0);
        if (parser.nextToken() != null) {
            throw new BadInput(here(), "a second document starts here", "Keep one document in each file.");
        }
        return root;
    }

    private Node node(String name, Place place, int depth) throws IOException {
        if (!(parser instanceof Yaml yaml)) {
            return new Node(name, place, content(name, depth), problems);
        }
        if (yaml.isCurrentAlias()) {
            return new Node(name, place, aliased(yaml.getText()), problems);
        }
        String anchor = yaml.anchor();
        long before = values++;
        if (yaml.currentToken().isScalarValue()) {
            refuseCommentThatLooksLikeText(yaml);
        }
        Node.Content content = content(name, depth);
        if (anchor != null) {
            anchors.put(anchor, new Anchored(content, values - before));
        }
        return new Node(name, place, content, problems);
    }

    private Node.Content aliased(String anchor) {
        Anchored anchored = anchors.get(anchor);
        if (anchored == null) {
            throw new BadInput(
                    here(),
                    "*" + anchor + " is a YAML alias, and no &" + anchor + " stands before it",
                    "If the star is part of the text, put the text in quotes.");
        }
        values += anchored.values();
        valuesFromAliases += anchored.values();
        if (valuesFromAliases > MAX_VALUES_FROM_ALIASES) {
            throw new BadInput(
                    here(), "the aliases stand for more than a million values", "Use fewer aliases inside aliases.");
        }
        return anchored.content();
    }

    private Node.Content content(String name, int depth) throws IOException {
        if (depth > MAX_DEPTH) {
            throw new BadInput(here(), "nested more than " + MAX_DEPTH + " levels deep", "Check the brackets.");
        }
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            return new Node.Mapping(entries(depth));
        }
        if (token == JsonToken.START_ARRAY) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(node("an entry of " + name, here(), depth + 1));
            }
            return new Node.Sequence(items);
        }
        boolean empty = token == JsonToken.VALUE_NULL || parser.getText().isBlank();
        return empty ? new Node.Empty() : new Node.Scalar(parser.getText());
    }

    private Map<String, Node> entries(int depth) throws IOException {
        Map<String, Node> entries = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            Place place = here();
            parser.nextToken();
            Node first = entries.putIfAbsent(key, node("\"" + key + "\"", place, depth + 1));
            if (first != null) {
                problems.add(
                        place,
                        "\"" + key + "\" is given twice, first at line "
                                + first.place().line(),
                        "Keep one. If a new entry of a YAML list starts here, put \"- \" before it.");
            }
        }
        return entries;
    }

    private void refuseCommentThatLooksLikeText(Yaml yaml) {
        JsonLocation end = yaml.currentLocation();
        if (end.getLineNr() <= lines.size() && end.getColumnNr() > 1) {
            String line = lines.get(end.getLineNr() - 1);
            int lastOfValue = Math.min(end.getColumnNr() - 2, line.codePointCount(0, line.length()));
            if (COMMENT_THAT_LOOKS_LIKE_TEXT
                    .matcher(line.substring(line.offsetByCodePoints(0, lastOfValue)))
                    .lookingAt()) {
                problems.add(
                        file.at(end.getLineNr()),
                        "YAML would drop the rest of this line as a comment, from the #",
                        "Put the text in quotes. If it is a comment, put a space after the #.");
            }
        }
    }

    private Place here() {
        return file.at(Math.max(1, parser.currentTokenLocation().getLineNr()));
    }
}
