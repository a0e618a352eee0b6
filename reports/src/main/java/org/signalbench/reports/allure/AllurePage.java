package org.signalbench.reports.allure;

import io.qameta.allure.Aggregator2;
import io.qameta.allure.ConfigurationBuilder;
import io.qameta.allure.DefaultResultsVisitor;
import io.qameta.allure.Extension;
import io.qameta.allure.Reader;
import io.qameta.allure.category.CategoriesPlugin;
import io.qameta.allure.category.CategoriesTrendPlugin;
import io.qameta.allure.context.FreemarkerContext;
import io.qameta.allure.core.Configuration;
import io.qameta.allure.core.LaunchResults;
import io.qameta.allure.core.ReportWebGenerator;
import io.qameta.allure.core.TestsResultsPlugin;
import io.qameta.allure.duration.DurationPlugin;
import io.qameta.allure.duration.DurationTrendPlugin;
import io.qameta.allure.entity.EnvironmentItem;
import io.qameta.allure.executor.ExecutorPlugin;
import io.qameta.allure.history.HistoryPlugin;
import io.qameta.allure.history.HistoryTrendPlugin;
import io.qameta.allure.launch.LaunchPlugin;
import io.qameta.allure.retry.RetryPlugin;
import io.qameta.allure.retry.RetryTrendPlugin;
import io.qameta.allure.severity.SeverityPlugin;
import io.qameta.allure.status.StatusChartPlugin;
import io.qameta.allure.suites.SuitesPlugin;
import io.qameta.allure.summary.SummaryPlugin;
import io.qameta.allure.tags.TagsPlugin;
import io.qameta.allure.timeline.TimelinePlugin;
import java.nio.file.Path;
import java.util.List;
import org.signalbench.reports.result.Attachment;
import org.signalbench.reports.result.RunResult;

/** allure/index.html, made by Allure's generator in this process. Only its single-file form opens from disk. */
public final class AllurePage {
    private AllurePage() {}

    public static void write(RunResult run, Path report) {
        Configuration configuration = ConfigurationBuilder.empty()
                .withExtensions(extensions(run))
                .withReportName("Signalbench: " + run.headline())
                .build();
        // Allure's own page template loads Google Analytics.
        configuration
                .requireContext(FreemarkerContext.class)
                .getValue()
                .setClassForTemplateLoading(AllurePage.class, "");
        DefaultResultsVisitor results = new DefaultResultsVisitor(configuration);
        for (Reader reader : configuration.getExtensions(Reader.class)) {
            reader.readResults(configuration, results, report.resolve(Attachment.FOLDER));
        }
        List<LaunchResults> launches = List.of(results.getLaunchResults());
        PackedStorage storage = new PackedStorage();
        for (Aggregator2 aggregator : configuration.getExtensions(Aggregator2.class)) {
            aggregator.aggregate(configuration, launches, storage);
        }
        storage.finish();
        new ReportWebGenerator().generate(configuration, storage, report.resolve("allure"));
    }

    // Listed one by one to leave out Allure's analytics plugin.
    private static List<Extension> extensions(RunResult run) {
        return List.of(
                new ResultsReader(),
                new GapEntries(run),
                new TagsPlugin(),
                new RetryPlugin(),
                new RetryTrendPlugin(),
                new SeverityPlugin(),
                new HistoryPlugin(),
                new HistoryTrendPlugin(),
                new CategoriesPlugin(),
                new CategoriesTrendPlugin(),
                new DurationPlugin(),
                new DurationTrendPlugin(),
                new StatusChartPlugin(),
                new TimelinePlugin(),
                new SuitesPlugin(),
                new RequirementsTab(run),
                new TestsResultsPlugin(),
                new SummaryPlugin(),
                new ExecutorPlugin(),
                new LaunchPlugin(),
                environment(run));
    }

    private static Aggregator2 environment(RunResult run) {
        List<EnvironmentItem> items = AllureResults.environment(run).entrySet().stream()
                .map(fact -> new EnvironmentItem().setName(fact.getKey()).setValues(List.of(fact.getValue())))
                .toList();
        return (configuration, launches, storage) -> storage.addDataJson("widgets/environment.json", items);
    }
}
