package org.signalbench.runner;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.signalbench.reports.catalogue.Requirement;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.result.Coverage;
import org.signalbench.reports.text.Numbers;
import org.signalbench.runner.plan.Plan;
import org.signalbench.runner.plan.Planner;
import org.signalbench.runner.plan.Request;
import org.signalbench.steps.Glue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "check",
        description = {
            "Finds every input problem without running anything.",
            "It checks syntax, steps and their values, tags, the catalogue, and all fixtures, used or not."
        },
        footerHeading = "%nExample:%n",
        footer = "  signalbench check features/atp")
final class CheckCommand extends Subcommand {
    @Mixin
    SuiteOptions suite = new SuiteOptions();

    @Mixin
    TeamOptions team = new TeamOptions();

    @Override
    int execute(Environment environment) {
        Problems problems = new Problems();
        Request.Subject subject =
                new Request.Subject(environment.implementations(), List.of(), team.code(environment, problems));
        Optional<Plan> planned = new Planner(suite.request(environment, subject), problems).plan();
        planned.ifPresent(plan -> plan.settings().fixtures().checkAll(Glue.FIXTURE_KINDS, problems));
        problems.throwIfAny();

        Plan plan = planned.orElseThrow();
        Coverage coverage = plan.coverage();
        Set<String> covered = coverage.scenarios().stream()
                .flatMap(scenario -> scenario.requirements().stream())
                .collect(Collectors.toSet());
        for (Requirement requirement : coverage.requirements()) {
            if (!covered.contains(requirement.id()) && requirement.justification() == null) {
                environment
                        .out()
                        .println(requirement.place() + ": note: " + requirement.id()
                                + " is uncovered, so a run of the whole suite will not pass");
            }
            if (coverage.lock().outdatedWording(requirement).isPresent()) {
                environment
                        .out()
                        .println(requirement.place() + ": note: " + requirement.id()
                                + " is suspect: its text changed since it was accepted");
            }
        }
        environment
                .out()
                .println("No problems in " + Numbers.count(plan.selected().size(), "scenario") + " and "
                        + Numbers.count(coverage.requirements().size(), "requirement") + ".");
        return ExitCode.OK;
    }
}
