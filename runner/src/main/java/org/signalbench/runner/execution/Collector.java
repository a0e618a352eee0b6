package org.signalbench.runner.execution;

import io.cucumber.plugin.ConcurrentEventListener;
import io.cucumber.plugin.event.EmbedEvent;
import io.cucumber.plugin.event.EventPublisher;
import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.TestCase;
import io.cucumber.plugin.event.TestCaseFinished;
import io.cucumber.plugin.event.TestCaseStarted;
import io.cucumber.plugin.event.TestStepFinished;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.result.Attachment;
import org.signalbench.reports.result.Attempt;
import org.signalbench.reports.result.ScenarioResult;
import org.signalbench.reports.result.Verdict;
import org.signalbench.runner.gherkin.WrittenScenario;
import org.signalbench.runner.plan.Plan;
import org.signalbench.steps.adapter.Adapters;
import org.signalbench.steps.bench.BenchSettings;

/** Listens to Cucumber. Each event arrives on its scenario's thread. */
final class Collector implements ConcurrentEventListener {
    private static final ThreadLocal<@Nullable String> JUST_ATTACHED = new ThreadLocal<>();

    private final Plan plan;
    private final Adapters adapters;
    private final int threads;
    private final StagedFeatures features;
    private final Path attachmentFolder;
    private final DeferredWrites writes = new DeferredWrites();
    private final Consumer<Verdict> onFinished;
    private final Map<UUID, RunningScenario> running = new ConcurrentHashMap<>();
    private final Map<String, Attempt> finished = new ConcurrentHashMap<>();
    private volatile @Nullable Throwable lastFailure;
    private volatile @Nullable Throwable failureOutsideScenarios;

    Collector(
            Plan plan,
            Adapters adapters,
            int threads,
            StagedFeatures features,
            Path attachmentFolder,
            Consumer<Verdict> onFinished) {
        this.plan = plan;
        this.adapters = adapters;
        this.threads = threads;
        this.features = features;
        this.attachmentFolder = attachmentFolder;
        this.onFinished = onFinished;
    }

    @Override
    public void setEventPublisher(EventPublisher publisher) {
        publisher.registerHandlerFor(TestCaseStarted.class, this::started);
        publisher.registerHandlerFor(TestStepFinished.class, this::stepFinished);
        publisher.registerHandlerFor(EmbedEvent.class, this::attached);
        publisher.registerHandlerFor(TestCaseFinished.class, this::finished);
    }

    DeferredWrites writes() {
        return writes;
    }

    void notePlatformFailure(Throwable failure, boolean ofScenario) {
        lastFailure = failure;
        if (!ofScenario) {
            failureOutsideScenarios = failure;
        }
    }

    /** A planned scenario that did not finish is an error, so a crash can never shorten a run into a pass. */
    List<ScenarioResult> results() throws IOException {
        writes.checkAllWritten();
        Throwable outside = failureOutsideScenarios;
        if (outside != null && finished.size() == plan.selected().size()) {
            throw new IllegalStateException("Cucumber failed outside the scenarios", outside);
        }
        adapters.finish()
                .forEach((id, fault) -> finished.computeIfPresent(id, (same, attempt) -> attempt.asError(fault)));
        List<ScenarioResult> results = new ArrayList<>();
        for (WrittenScenario written : plan.selected()) {
            List<Attempt> earlier = new ArrayList<>();
            for (Attempt attempt : plan.earlierAttemptsAt(written)) {
                earlier.add(attempt.copiedTo(attachmentFolder));
            }
            Attempt attempt = finished.get(written.scenario().id());
            results.add(new ScenarioResult(written.scenario(), attempt == null ? notExecuted() : attempt, earlier));
        }
        return results;
    }

    private Attempt notExecuted() {
        Throwable cause = failureOutsideScenarios == null ? lastFailure : failureOutsideScenarios;
        String message = "The scenario was planned, but did not run to its end."
                + (cause == null ? "" : " The harness's last failure was: " + RunningScenario.describe(cause));
        return new Attempt(Verdict.ERROR, message, 0, Instant.now(), Duration.ZERO, List.of());
    }

    private void started(TestCaseStarted event) {
        TestCase testCase = event.getTestCase();
        WrittenScenario written = features.scenarioAt(
                testCase.getUri().toString(), testCase.getLocation().getLine());
        running.put(testCase.getId(), new RunningScenario(written, event.getInstant()));
        plan.settingsFor(written, threads)
                .testing(adapters.forScenario(written.scenario().id()))
                .enterThread();
    }

    private void stepFinished(TestStepFinished event) {
        runningOf(event.getTestCase()).note(event.getResult(), event.getTestStep() instanceof PickleStepTestStep);
    }

    private void attached(EmbedEvent event) {
        RunningScenario scenario = runningOf(event.getTestCase());
        int attempt = plan.earlierAttemptsAt(scenario.written()).size() + 1;
        // File names come from ids and counts, never from titles.
        Path file = attachmentFolder.resolve(scenario.written().scenario().id() + "-" + attempt + "-"
                + (scenario.attachmentCount() + 1) + "-attachment"
                + (event.getMediaType().equals(Attachment.SVG) ? ".svg" : ".txt"));
        writes.add(() -> Files.write(file, event.getData()));
        Attachment attachment = new Attachment(event.getName(), event.getMediaType(), file);
        scenario.attach(attachment);
        JUST_ATTACHED.set(attachment.pathInReport());
    }

    /** Cucumber tells of an attachment twice in a row: here as an event, and then as a message. */
    Optional<String> takeAttachmentUrl() {
        Optional<String> url = Optional.ofNullable(JUST_ATTACHED.get());
        JUST_ATTACHED.remove();
        return url;
    }

    private void finished(TestCaseFinished event) {
        BenchSettings.leaveThread();
        RunningScenario scenario = runningOf(event.getTestCase());
        running.remove(event.getTestCase().getId());
        Attempt attempt = scenario.finish(event.getResult().getDuration());
        finished.put(scenario.written().scenario().id(), attempt);
        onFinished.accept(attempt.verdict());
    }

    private RunningScenario runningOf(TestCase testCase) {
        return Objects.requireNonNull(running.get(testCase.getId()));
    }
}
