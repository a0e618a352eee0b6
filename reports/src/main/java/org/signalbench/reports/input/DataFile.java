package org.signalbench.reports.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Reads JSON or YAML into nodes that know their line and keep each value as written, so 1.10 stays 1.10. */
public final class DataFile {
    private static final int MAX_DEPTH = 50;
    private static final Pattern COMMENT_THAT_LOOKS_LIKE_TEXT = Pattern.compile("[^\"'] +#\\w");

    private final InputFile file;
    private final Problems problems;
    private final List<String> lines;
    private final JsonParser parser;

    private DataFile(InputFile file, String text, JsonParser parser, Problems problems) {
        this.file = file;
        this.lines = text.lines().toList();
        this.parser = parser;
        this.problems = problems;
    }

    /**
     * A file that cannot be parsed is refused at once. What the nodes later find wrong with their values goes to
     * {@code problems}.
     */
    public static Node read(InputFile file, Problems problems) {
        String text = file.text();
        boolean json = file.shownAs().toLowerCase(Locale.ROOT).endsWith(".json");
        try (JsonParser parser = (json ? new JsonFactory() : yaml()).createParser(text)) {
            return new DataFile(file, text, parser, problems).document();
        } catch (JsonProcessingException failure) {
            throw syntaxError(file, failure, json);
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
    }

    private static JsonFactory yaml() {
        LoaderOptions options = new LoaderOptions();
        // InputFile has limited the size already.
        options.setCodePointLimit(Integer.MAX_VALUE);
        return YAMLFactory.builder().loaderOptions(options).build();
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
        if (depth > MAX_DEPTH) {
            throw new BadInput(here(), "nested more than " + MAX_DEPTH + " levels deep", "Check the brackets.");
        }
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            return new Node(name, place, new Node.Mapping(entries(depth)), problems);
        }
        if (token == JsonToken.START_ARRAY) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(node("an entry of " + name, here(), depth + 1));
            }
            return new Node(name, place, new Node.Sequence(items), problems);
        }
        if (parser instanceof YAMLParser yaml) {
            refuseSilentMisreading(yaml);
        }
        boolean empty = token == JsonToken.VALUE_NULL || parser.getText().isBlank();
        return new Node(name, place, empty ? new Node.Empty() : new Node.Scalar(parser.getText()), problems);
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

    private void refuseSilentMisreading(YAMLParser yaml) throws IOException {
        if (yaml.isCurrentAlias()) {
            throw new BadInput(
                    here(),
                    "*" + yaml.getText() + " is a YAML alias, and aliases are not read",
                    "Write the value out, or put it in quotes if the star is part of it.");
        }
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
