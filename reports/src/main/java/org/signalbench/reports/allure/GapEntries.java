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
import org.signalbench.reports.result.Gap;
import org.signalbench.reports.result.RunResult;
import org.signalbench.reports.text.Sha256;

/** Allure shows only what ran. Without an entry for each uncovered or suspect requirement, its page would be all green. */
final class GapEntries implements Reader {
    private final RunResult run;

    GapEntries(RunResult run) {
        this.run = run;
    }

    static String uid(Requirement requirement, Gap.Kind kind) {
        return Sha256.of(kind + " " + requirement.id());
    }

    @Override
    public void readResults(Configuration configuration, ResultsVisitor visitor, Path directory) {
        long startMs = run.info().started().toEpochMilli();
        for (Gap gap : run.gaps()) {
            Requirement requirement = gap.requirement();
            TestResult entry = new TestResult()
                    .setUid(uid(requirement, gap.kind()))
                    .setName(gap.title())
                    .setStatus(Status.BROKEN)
                    .setStatusMessage(gap.kind() + ": " + gap.message())
                    .setDescriptionHtml(AllureResults.description(List.of(requirement)))
                    .setTime(Time.create(startMs, startMs));
            entry.addLabel("parentSuite", requirement.subsystem());
            entry.addLabel("suite", "Requirements that are " + gap.kind().key());
            visitor.visitTestResult(entry);
        }
    }
}
