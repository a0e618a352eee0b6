package org.signalbench.steps.bench;

import io.cucumber.java.After;
import io.cucumber.java.Scenario;
import io.cucumber.java.en.When;
import java.time.Duration;
import org.signalbench.reports.result.Attachment;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.recording.TraceText;

/** The clock's step, and the attachments that every scenario leaves. */
public final class BenchSteps {
    private final Bench bench;

    public BenchSteps(Bench bench) {
        this.bench = bench;
    }

    @When("{duration} pass(es)")
    @Step(
            meaning = "Moves the virtual clock. A timer that ends at the last instant has ended when the step is over.",
            example = "2.9 s pass")
    public void timePasses(Duration duration) {
        bench.simulation().advanceBy(duration.toMillis());
    }

    @After
    public void attachRecordings(Scenario scenario) {
        String trace = TraceText.whole(bench.recording(), bench.simulation().nowMs());
        scenario.attach(trace, Attachment.TEXT, "Message trace");
        bench.charts().forEach((name, svg) -> scenario.attach(svg.get(), Attachment.SVG, name));
        bench.texts().forEach((name, text) -> scenario.attach(text.get(), Attachment.TEXT, name));
        bench.simulation().close();
    }
}
