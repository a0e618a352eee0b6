package org.signalbench.reports.result;

import java.util.ArrayList;
import java.util.List;
import org.signalbench.reports.catalogue.Catalogue;
import org.signalbench.reports.input.DataFile;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Nearest;
import org.signalbench.reports.input.Node;
import org.signalbench.reports.input.Problems;

/** What only people can say about a test: why, who, and when it is complete. An empty list was not supplied. */
public record Campaign(
        List<String> objectives,
        List<Tester> testers,
        List<Criterion> completionCriteria,
        List<String> environment,
        List<String> deviations) {

    public static final String FILE_NAME = "campaign.yaml";
    public static final Campaign NONE = new Campaign(List.of(), List.of(), List.of(), List.of(), List.of());

    /** {@code role} may be empty. */
    public record Tester(String name, String role) {}

    /** The harness can judge a criterion only if it names requirements: it is met when all of those conform. */
    public record Criterion(String text, List<String> requirements) {
        public String outcome(RunResult run) {
            if (requirements.isEmpty()) {
                return "to be judged by a person";
            }
            return requirements.stream().allMatch(id -> run.requirement(id).conforms()) ? "met" : "not met";
        }
    }

    public static Campaign read(InputFile file, Catalogue catalogue, Problems problems) {
        Node root = DataFile.read(file, problems)
                .allow("objectives", "testers", "completion_criteria", "environment", "deviations");
        return new Campaign(
                texts(root, "objectives"),
                root.oneOrMore("testers").stream().map(Campaign::tester).toList(),
                root.oneOrMore("completion_criteria").stream()
                        .map(node -> criterion(node, catalogue))
                        .toList(),
                texts(root, "environment"),
                texts(root, "deviations"));
    }

    public List<String> testerNames() {
        return testers.stream().map(Tester::name).toList();
    }

    public List<String> roles() {
        return testers.stream()
                .filter(tester -> !tester.role().isEmpty())
                .map(tester -> tester.name() + ": " + tester.role())
                .toList();
    }

    private static List<String> texts(Node root, String field) {
        return root.oneOrMore(field).stream().map(Node::text).toList();
    }

    private static Tester tester(Node node) {
        return node.hasFields()
                ? new Tester(
                        node.allow("name", "role").get("name").text(),
                        node.find("role").map(Node::text).orElse(""))
                : new Tester(node.text(), "");
    }

    private static Criterion criterion(Node node, Catalogue catalogue) {
        if (!node.hasFields()) {
            return new Criterion(node.text(), List.of());
        }
        List<String> ids = new ArrayList<>();
        for (Node glob : node.allow("text", "requirements").oneOrMore("requirements")) {
            List<String> matching = catalogue.idsMatching(glob.text());
            ids.addAll(matching);
            if (matching.isEmpty() && catalogue.isWhole()) {
                glob.refuse(glob.text() + " fits no requirement", Nearest.hint(glob.text(), catalogue.ids()));
            }
        }
        return new Criterion(node.get("text").text(), List.copyOf(ids));
    }
}
