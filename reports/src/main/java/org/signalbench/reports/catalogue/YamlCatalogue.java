package org.signalbench.reports.catalogue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.input.DataFile;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Node;
import org.signalbench.reports.input.Problems;

/** Reads one requirements.yaml. */
final class YamlCatalogue {
    private YamlCatalogue() {}

    static CatalogueFile read(InputFile input, String subsystem, Problems problems) {
        Node root = DataFile.read(input, problems).allow("documents", "requirements");
        Map<String, String> titles = new LinkedHashMap<>();
        root.find("documents")
                .ifPresent(documents -> documents.entries().forEach((key, title) -> titles.put(key, title.text())));
        List<Requirement> requirements = new ArrayList<>();
        for (Node entry : root.get("requirements").items()) {
            Requirement requirement = requirement(entry, titles, subsystem);
            if (!requirement.id().isEmpty()) {
                requirements.add(requirement);
            }
        }
        return new CatalogueFile(input, requirements, titles, List.of());
    }

    private static Requirement requirement(Node entry, Map<String, String> titles, String subsystem) {
        entry.allow("id", "title", "text", "sources", "interpretation", "justification", "group", "reqif_id");
        entry.find("justification")
                .filter(reason -> Catalogue.isNoReason(reason.text()))
                .ifPresent(reason -> reason.refuse(
                        "\"" + reason.text() + "\" is no justification, and any text here would excuse the requirement",
                        "Say how the requirement is verified without a scenario, or remove the field."));
        Node id = entry.get("id");
        return new Requirement(
                id.text(),
                optional(entry, "title"),
                entry.get("text").text(),
                entry.oneOrMore("sources").stream()
                        .map(node -> source(node.text(), titles))
                        .toList(),
                optional(entry, "interpretation"),
                optional(entry, "justification"),
                optional(entry, "group"),
                optional(entry, "reqif_id"),
                subsystem,
                id.place());
    }

    private static @Nullable String optional(Node entry, String field) {
        return entry.find(field).map(Node::text).orElse(null);
    }

    private static Requirement.Source source(String citation, Map<String, String> titles) {
        String[] keyAndClause = citation.split(" +", 2);
        String title = titles.get(keyAndClause[0]);
        if (title == null) {
            return Requirement.Source.of(citation);
        }
        return new Requirement.Source(citation, keyAndClause.length == 1 ? title : title + ", " + keyAndClause[1]);
    }
}
