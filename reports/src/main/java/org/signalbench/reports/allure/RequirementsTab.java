package org.signalbench.reports.allure;

import io.qameta.allure.Aggregator2;
import io.qameta.allure.ReportStorage;
import io.qameta.allure.core.Configuration;
import io.qameta.allure.core.LaunchResults;
import io.qameta.allure.entity.TestResult;
import io.qameta.allure.tree.DefaultTreeLayer;
import io.qameta.allure.tree.TestResultTree;
import io.qameta.allure.tree.TreeLayer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.signalbench.reports.catalogue.Requirement;
import org.signalbench.reports.result.Gap;
import org.signalbench.reports.result.RequirementResult;
import org.signalbench.reports.result.RunResult;

/**
 * The tree of subsystem, requirement and scenario. It is built link by link, because grouping by labels would file a
 * scenario that spans two subsystems under requirements of the wrong one.
 */
final class RequirementsTab implements Aggregator2 {
    private final RunResult run;

    RequirementsTab(RunResult run) {
        this.run = run;
    }

    @Override
    public void aggregate(Configuration configuration, List<LaunchResults> launches, ReportStorage storage) {
        Map<String, TestResult> byUid = new HashMap<>();
        launches.forEach(launch -> launch.getResults().forEach(result -> byUid.put(result.getUid(), result)));
        List<TreeLayer> branch = new ArrayList<>();
        TestResultTree tree = new TestResultTree("requirements", result -> List.copyOf(branch));
        for (RequirementResult result : run.requirements()) {
            Requirement requirement = result.requirement();
            String incomplete = result.notRun().isEmpty() && !result.maybeMore() ? "" : " (not all scenarios ran)";
            branch.clear();
            branch.add(new DefaultTreeLayer(requirement.subsystem()));
            branch.add(new DefaultTreeLayer(requirement.heading() + incomplete));
            Stream.concat(
                            result.ran().stream().map(ran -> ran.scenario().id()),
                            Stream.of(Gap.Kind.values()).map(kind -> GapEntries.uid(requirement, kind)))
                    .map(byUid::get)
                    .filter(Objects::nonNull)
                    .forEach(tree::add);
        }
        storage.addDataJson("data/requirements.json", tree);
    }
}
