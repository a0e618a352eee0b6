package org.signalbench.reports.exchange;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.catalogue.CatalogueFile;
import org.signalbench.reports.catalogue.Requirement;

/** An export from another tool, merged with the catalogue that it replaces. The export decides what the requirements are. */
public final class Import {
    private final List<Requirement> merged = new ArrayList<>();
    private final Map<String, String> documents = new LinkedHashMap<>();
    private final List<String> added = new ArrayList<>();
    private final List<String> reworded = new ArrayList<>();
    private final Map<String, Requirement> dropped = new LinkedHashMap<>();

    public Import(CatalogueFile exported, Optional<CatalogueFile> local) {
        documents.putAll(exported.documents());
        local.ifPresent(file -> {
            documents.putAll(file.documents());
            file.requirements().forEach(requirement -> dropped.put(requirement.id(), requirement));
        });
        for (Requirement incoming : exported.requirements()) {
            Requirement old = dropped.remove(incoming.id());
            merged.add(old == null ? incoming : merge(incoming, old));
            if (old == null) {
                added.add(incoming.id());
            } else if (!old.wording().equals(incoming.wording())) {
                reworded.add(incoming.id());
            }
        }
    }

    private static Requirement merge(Requirement incoming, Requirement local) {
        return new Requirement(
                incoming.id(),
                either(incoming.title(), local.title()),
                incoming.text(),
                incoming.sources().isEmpty() ? local.sources() : incoming.sources(),
                either(local.interpretation(), incoming.interpretation()),
                either(local.justification(), incoming.justification()),
                either(incoming.group(), local.group()),
                either(incoming.reqifId(), local.reqifId()),
                incoming.subsystem(),
                incoming.place());
    }

    private static @Nullable String either(@Nullable String preferred, @Nullable String other) {
        return preferred == null ? other : preferred;
    }

    public int size() {
        return merged.size();
    }

    public List<String> added() {
        return List.copyOf(added);
    }

    public List<String> reworded() {
        return List.copyOf(reworded);
    }

    /** The local requirements that the export does not have. */
    public List<String> dropped() {
        return List.copyOf(dropped.keySet());
    }

    public void writeYaml(Path file) throws IOException {
        // Every text is quoted or a block, so no YAML reader can take 1.10 for a number.
        YAMLFactory factory = YAMLFactory.builder()
                .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER)
                .disable(YAMLGenerator.Feature.SPLIT_LINES)
                .enable(YAMLGenerator.Feature.LITERAL_BLOCK_STYLE)
                .enable(YAMLGenerator.Feature.INDENT_ARRAYS_WITH_INDICATOR)
                .build();
        try (JsonGenerator yaml = factory.createGenerator(Files.newBufferedWriter(file))) {
            yaml.writeStartObject();
            if (!documents.isEmpty()) {
                yaml.writeObjectFieldStart("documents");
                for (Map.Entry<String, String> document : documents.entrySet()) {
                    yaml.writeStringField(document.getKey(), document.getValue());
                }
                yaml.writeEndObject();
            }
            yaml.writeArrayFieldStart("requirements");
            for (Requirement requirement : merged) {
                write(requirement, yaml);
            }
            yaml.writeEndArray();
            yaml.writeEndObject();
        }
    }

    private static void write(Requirement requirement, JsonGenerator yaml) throws IOException {
        yaml.writeStartObject();
        write("id", requirement.id(), yaml);
        write("title", requirement.title(), yaml);
        write("group", requirement.group(), yaml);
        write("text", requirement.text(), yaml);
        if (!requirement.sources().isEmpty()) {
            yaml.writeArrayFieldStart("sources");
            for (String citation : requirement.citations()) {
                yaml.writeString(citation);
            }
            yaml.writeEndArray();
        }
        write("interpretation", requirement.interpretation(), yaml);
        write("justification", requirement.justification(), yaml);
        write("reqif_id", requirement.reqifId(), yaml);
        yaml.writeEndObject();
    }

    private static void write(String field, @Nullable String value, JsonGenerator yaml) throws IOException {
        if (value != null) {
            yaml.writeStringField(field, value);
        }
    }
}
