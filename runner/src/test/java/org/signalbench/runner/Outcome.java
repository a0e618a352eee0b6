package org.signalbench.runner;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a command printed, and the report that it left. */
public record Outcome(int exit, String out, String err, Path report) {
    private static final ObjectMapper JSON = new ObjectMapper();

    public static JsonNode json(String text) {
        try {
            return JSON.readTree(text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public String read(String name) {
        try {
            return Files.readString(report.resolve(name));
        } catch (IOException failure) {
            throw new UncheckedIOException(out + err, failure);
        }
    }

    public JsonNode summary() {
        return json(read("summary.json"));
    }

    /** One field of every scenario, in order. */
    public List<String> scenarios(String field) {
        return summary()
                .get("scenarios")
                .valueStream()
                .map(scenario -> scenario.get(field).asText())
                .toList();
    }

    public Map<String, String> requirementVerdicts() {
        Map<String, String> verdicts = new LinkedHashMap<>();
        summary()
                .get("requirements")
                .forEach(entry -> verdicts.put(
                        entry.get("id").asText(), entry.get("verdict").asText()));
        return verdicts;
    }

    /** The text of the named attachment of the scenario at this index. */
    public String attachment(int scenario, String name) {
        return read(summary()
                .get("scenarios")
                .get(scenario)
                .get("attachments")
                .valueStream()
                .filter(attachment -> attachment.get("name").asText().equals(name))
                .findFirst()
                .orElseThrow()
                .get("file")
                .asText());
    }

    public List<JsonNode> allureResults() {
        try (Stream<Path> files = Files.list(report.resolve("allure-results"))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith("-result.json"))
                    .sorted()
                    .map(name -> json(read("allure-results/" + name)))
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
