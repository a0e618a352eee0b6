package org.signalbench.reports.html;

import java.util.List;
import java.util.stream.Stream;
import org.signalbench.reports.result.Campaign;
import org.signalbench.reports.result.RunInfo;
import org.signalbench.reports.result.RunResult;
import org.signalbench.reports.result.Verdict;
import org.signalbench.reports.text.Numbers;

/** What EN 50128 asks of a test specification (6.1.4.4) and a test report (6.1.4.5), as far as this run has it. */
public final class Declarations {
    /** An item without lines was not supplied. {@code anchor} is the section that has the details, or empty. */
    public record Item(String name, List<String> lines, String anchor) {}

    private Declarations() {}

    public static List<Item> specification(RunResult run) {
        Campaign campaign = run.info().campaign();
        return List.of(
                new Item("Objectives", campaign.objectives(), ""),
                one(
                        "Cases, data and expected results",
                        "The steps of each scenario, in order and with their values.",
                        "requirements"),
                one("Tools and configuration", tools(run.info()), "inputs"),
                new Item("Test environment", campaign.environment(), ""),
                new Item(
                        "Completion criteria",
                        campaign.completionCriteria().stream()
                                .map(Campaign.Criterion::text)
                                .toList(),
                        ""),
                new Item("Roles", campaign.roles(), ""),
                one("Requirements covered", "Each requirement, with its scenarios.", "matrix"));
    }

    public static List<Item> report(RunResult run) {
        RunInfo info = run.info();
        boolean conforms = run.verdict() == Verdict.PASSED && !run.isPartial();
        int notPassed = run.scenariosNotPassed().size();
        long uncovered = run.requirementsWith(Verdict.UNCOVERED).size();
        long justified = run.requirementsWith(Verdict.JUSTIFIED).size();
        return List.of(
                new Item("Testers", info.campaign().testerNames(), ""),
                one("Results", run.headline() + ". " + run.explanation(), "matrix"),
                new Item(
                        "Whether the criteria were met",
                        Stream.concat(
                                        Stream.of("Every requirement passed or is justified, and none is suspect: "
                                                + (conforms ? "met" : "not met")),
                                        info.campaign().completionCriteria().stream()
                                                .map(criterion -> criterion.text() + ": " + criterion.outcome(run)))
                                .toList(),
                        ""),
                one(
                        "Failures",
                        notPassed == 0 ? "None." : Numbers.count(notPassed, "scenario") + " did not pass.",
                        notPassed == 0 ? "" : "attention"),
                one(
                        "Identity and versions",
                        info.systemUnderTest() + ". Each input file is listed with its hash.",
                        "inputs"),
                one(
                        "Coverage",
                        (run.requirements().size() - uncovered - justified) + " of "
                                + Numbers.count(run.requirements().size(), "requirement") + " have scenarios, "
                                + justified
                                + " a justification, and " + uncovered + " neither. Code coverage is not measured.",
                        "matrix"),
                new Item("Deviations", info.campaign().deviations(), ""),
                one(
                        "Repeating the test",
                        "Run \"signalbench verify --replay\" on this folder. summary.json has the results for machines.",
                        ""));
    }

    public static List<String> notSupplied(RunResult run) {
        return Stream.concat(specification(run).stream(), report(run).stream())
                .filter(item -> item.lines().isEmpty())
                .map(Item::name)
                .toList();
    }

    public static String tools(RunInfo info) {
        return "Signalbench " + info.harnessVersion() + " on Java " + info.javaVersion() + ", " + info.operatingSystem()
                + ", seed " + info.seed()
                + (info.stepPackages().isEmpty()
                        ? "."
                        : ", with further steps from " + String.join(", ", info.stepPackages()) + ".");
    }

    private static Item one(String name, String line, String anchor) {
        return new Item(name, List.of(line), anchor);
    }
}
