package org.signalbench.runner.execution;

import static io.cucumber.junit.platform.engine.Constants.GLUE_PROPERTY_NAME;
import static io.cucumber.junit.platform.engine.Constants.PARALLEL_CONFIG_FIXED_MAX_POOL_SIZE_PROPERTY_NAME;
import static io.cucumber.junit.platform.engine.Constants.PARALLEL_CONFIG_FIXED_PARALLELISM_PROPERTY_NAME;
import static io.cucumber.junit.platform.engine.Constants.PARALLEL_CONFIG_STRATEGY_PROPERTY_NAME;
import static io.cucumber.junit.platform.engine.Constants.PARALLEL_EXECUTION_ENABLED_PROPERTY_NAME;
import static io.cucumber.junit.platform.engine.Constants.PLUGIN_PROPERTY_NAME;
import static io.cucumber.junit.platform.engine.Constants.PLUGIN_PUBLISH_QUIET_PROPERTY_NAME;
import static io.cucumber.junit.platform.engine.Constants.UUID_GENERATOR_PROPERTY_NAME;

import io.cucumber.core.eventbus.IncrementingUuidGenerator;
import io.cucumber.core.eventbus.RandomUuidGenerator;
import io.cucumber.junit.platform.engine.CucumberTestEngine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.signalbench.reports.output.Reports;
import org.signalbench.reports.result.Attachment;
import org.signalbench.reports.result.ScenarioResult;
import org.signalbench.reports.result.Verdict;
import org.signalbench.runner.plan.Plan;
import org.signalbench.steps.adapter.Adapters;

/** Runs the planned scenarios. */
final class CucumberRun {
    private static final int MANY_SCENARIOS = 5_000;

    private CucumberRun() {}

    /** Returns a result for every planned scenario, in the plan's order, whatever Cucumber did. */
    static List<ScenarioResult> execute(
            Plan plan, Adapters adapters, int threads, Path folder, Consumer<Verdict> onFinished) throws IOException {
        Path attachments = Files.createDirectories(folder.resolve(Attachment.FOLDER));
        try (StagedFeatures features = new StagedFeatures(plan)) {
            Collector collector = new Collector(plan, adapters, threads, features, attachments, onFinished);
            try (MessageLog messages = new MessageLog(features, collector, folder.resolve(Reports.MESSAGES));
                    Handover handover = Handover.open(plan.steps(), collector, messages)) {
                LauncherFactory.create(onlyCucumber())
                        .execute(request(features, handover.key(), threads), crashesTo(collector), collector.writes());
            }
            return collector.results();
        }
    }

    private static LauncherConfig onlyCucumber() {
        return LauncherConfig.builder()
                .enableTestEngineAutoRegistration(false)
                .enableTestExecutionListenerAutoRegistration(false)
                .enableLauncherSessionListenerAutoRegistration(false)
                .enableLauncherDiscoveryListenerAutoRegistration(false)
                .enablePostDiscoveryFilterAutoRegistration(false)
                .addTestEngines(new CucumberTestEngine())
                .build();
    }

    private static LauncherDiscoveryRequest request(StagedFeatures features, String key, int threads) {
        // Counting is faster, but Cucumber counts for only 255 runs in one JVM.
        Class<?> ids =
                features.scenarioCount() > MANY_SCENARIOS ? IncrementingUuidGenerator.class : RandomUuidGenerator.class;
        return LauncherDiscoveryRequestBuilder.request()
                .selectors(features.selectors())
                // A stray property, such as cucumber.execution.dry-run, must not reach the engine.
                .enableImplicitConfigurationParameters(false)
                .configurationParameter(GLUE_PROPERTY_NAME, key)
                .configurationParameter(PLUGIN_PROPERTY_NAME, RunPlugin.class.getName() + ":" + key)
                .configurationParameter(UUID_GENERATOR_PROPERTY_NAME, ids.getName())
                .configurationParameter(PLUGIN_PUBLISH_QUIET_PROPERTY_NAME, "true")
                .configurationParameter(PARALLEL_EXECUTION_ENABLED_PROPERTY_NAME, String.valueOf(threads > 1))
                .configurationParameter(PARALLEL_CONFIG_STRATEGY_PROPERTY_NAME, "fixed")
                .configurationParameter(PARALLEL_CONFIG_FIXED_PARALLELISM_PROPERTY_NAME, String.valueOf(threads))
                .configurationParameter(PARALLEL_CONFIG_FIXED_MAX_POOL_SIZE_PROPERTY_NAME, String.valueOf(threads))
                .build();
    }

    private static TestExecutionListener crashesTo(Collector collector) {
        return new TestExecutionListener() {
            @Override
            public void executionFinished(TestIdentifier identifier, TestExecutionResult result) {
                result.getThrowable().ifPresent(failure -> collector.notePlatformFailure(failure, identifier.isTest()));
            }
        };
    }
}
