package org.signalbench.runner.execution;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.discovery.FilePosition;
import org.signalbench.reports.output.Scratch;
import org.signalbench.runner.gherkin.FeatureFile;
import org.signalbench.runner.gherkin.SuiteFile;
import org.signalbench.runner.gherkin.WrittenScenario;
import org.signalbench.runner.plan.Plan;

/**
 * Copies of the features for Cucumber to read: in UTF-8, the only encoding that it knows, under plain names, and with
 * exactly the text that was checked.
 */
final class StagedFeatures implements AutoCloseable {
    private record Key(String copyName, int line) {}

    private final Scratch folder = new Scratch();
    private final List<DiscoverySelector> selectors = new ArrayList<>();
    private final Map<String, String> originalNames = new HashMap<>();
    private final Map<Key, WrittenScenario> scenarios = new HashMap<>();

    StagedFeatures(Plan plan) throws IOException {
        Map<SuiteFile, List<WrittenScenario>> selected =
                plan.selected().stream().collect(Collectors.groupingBy(WrittenScenario::file));
        for (FeatureFile file : plan.files()) {
            List<WrittenScenario> inFile = selected.get(file.file());
            if (inFile != null) {
                stage(file, inFile);
            }
        }
    }

    private void stage(FeatureFile file, List<WrittenScenario> selected) throws IOException {
        // Numbers of one length, since Cucumber runs files in the order of their names.
        String copyName = (1_000_000 + originalNames.size()) + ".feature";
        File copy =
                Files.writeString(folder.path().resolve(copyName), file.text()).toFile();
        originalNames.put(copyName, file.file().inReports());
        boolean whole = selected.size() == file.scenarios().size();
        if (whole) {
            selectors.add(DiscoverySelectors.selectFile(copy));
        }
        for (WrittenScenario written : selected) {
            int line = written.scenario().line();
            scenarios.put(new Key(copyName, line), written);
            if (!whole) {
                selectors.add(DiscoverySelectors.selectFile(copy, FilePosition.from(line)));
            }
        }
    }

    int scenarioCount() {
        return scenarios.size();
    }

    List<DiscoverySelector> selectors() {
        return selectors;
    }

    WrittenScenario scenarioAt(String uri, int line) {
        return Objects.requireNonNull(
                scenarios.get(new Key(copyName(uri), line)), "Cucumber ran a scenario that was not planned");
    }

    String originalName(String uri) {
        return originalNames.getOrDefault(copyName(uri), uri);
    }

    private static String copyName(String uri) {
        return uri.substring(Math.max(uri.lastIndexOf('/'), uri.lastIndexOf(':')) + 1);
    }

    @Override
    public void close() {
        folder.close();
    }
}
