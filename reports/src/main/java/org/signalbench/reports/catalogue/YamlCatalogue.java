package org.signalbench.reports.catalogue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.signalbench.reports.input.DataFile;
import org.signalbench.reports.input.Node;
import org.signalbench.reports.input.Problems;

/** Reads one requirements.yaml. */
final class YamlCatalogue {
    private static final Pattern NOT_IN_AN_ID = Pattern.compile("[\\s\\h\\v@]");

    private static final Pattern NO_REASON = Pattern.compile("(?i)true|false|yes|no|none|n/a|tbd|todo|[-–?.0]+");

    private YamlCatalogue() {}

    static List<Requirement> read(Catalogue.File file, Problems problems) {
        Node root = DataFile.read(file.input(), problems).allow("documents", "requirements");
        Map<String, String> titles = new HashMap<>();
        root.find("documents")
                .ifPresent(documents -> documents.entries().forEach((key, title) -> titles.put(key, title.text())));
        List<Requirement> requirements = new ArrayList<>();
        for (Node entry : root.get("requirements").items()) {
            Requirement requirement = requirement(entry, titles, file.subsystem());
            if (!requirement.id().isEmpty()) {
                requirements.add(requirement);
            }
        }
        return requirements;
    }

    private static Requirement requirement(Node entry, Map<String, String> titles, String subsystem) {
        entry.allow("id", "title", "text", "sources", "interpretation", "justification");
        Node id = entry.get("id");
        if (NOT_IN_AN_ID.matcher(id.text()).find()) {
            id.refuse(
                    "the id \"" + id.text() + "\" holds a space or an @, so no tag can name it",
                    "Use a hyphen or an underscore in its place.");
        }
        entry.find("justification")
                .filter(reason -> NO_REASON.matcher(reason.text()).matches())
                .ifPresent(reason -> reason.refuse(
                        "\"" + reason.text() + "\" is no justification, and any text here would excuse the requirement",
                        "Say how the requirement is verified without a scenario, or remove the field."));
        List<Node> citations = entry.find("sources")
                .map(sources -> sources.isList() ? sources.items() : List.of(sources))
                .orElse(List.of());
        return new Requirement(
                id.text(),
                entry.find("title").map(Node::text).orElse(null),
                entry.get("text").text(),
                citations.stream().map(node -> source(node.text(), titles)).toList(),
                entry.find("interpretation").map(Node::text).orElse(null),
                entry.find("justification").map(Node::text).orElse(null),
                subsystem,
                id.place());
    }

    private static Requirement.Source source(String citation, Map<String, String> titles) {
        String[] keyAndClause = citation.split(" +", 2);
        String title = titles.get(keyAndClause[0]);
        if (title == null) {
            return new Requirement.Source(citation, citation);
        }
        return new Requirement.Source(citation, keyAndClause.length == 1 ? title : title + ", " + keyAndClause[1]);
    }
}
