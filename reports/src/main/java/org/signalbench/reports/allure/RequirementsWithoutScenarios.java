package org.signalbench.reports.allure;

import io.qameta.allure.Reader;
import io.qameta.allure.core.Configuration;
import io.qameta.allure.core.ResultsVisitor;
import io.qameta.allure.entity.Status;
import io.qameta.allure.entity.TestResult;
import io.qameta.allure.entity.Time;
import java.nio.file.Path;
import java.util.List;
import org.signalbench.reports.catalogue.Requirement;
import org.signalbench.reports.result.RequirementResult;
import org.signalbench.reports.result.RunResult;
import org.signalbench.reports.text.Sha256;

/** Allure shows only what ran. Without an entry for each uncovered requirement, its page would be all green. */
final class RequirementsWithoutScenarios implements Reader {
    private final RunResult run;

    RequirementsWithoutScenarios(RunResult run) {
        this.run = run;
    }

    static String uid(Requirement requirement) {
        return Sha256.of(requirement.id());
    }

    @Override
    public void readResults(Configuration configuration, ResultsVisitor visitor, Path directory) {
        long startMs = run.info().started().toEpochMilli();
        for (RequirementResult gap : run.gaps()) {
            Requirement requirement = gap.requirement();
            TestResult entry = new TestResult()
                    .setUid(uid(requirement))
                    .setName("No scenario covers " + requirement.id())
                    .setStatus(Status.BROKEN)
                    .setStatusMessage(gap.verdict() + ": no scenario has the tag @req:" + requirement.id())
                    .setDescriptionHtml(AllureResults.description(List.of(requirement)))
                    .setTime(Time.create(startMs, startMs));
            entry.addLabel("parentSuite", requirement.subsystem());
            entry.addLabel("suite", "Uncovered requirements");
            visitor.visitTestResult(entry);
        }
    }
}
