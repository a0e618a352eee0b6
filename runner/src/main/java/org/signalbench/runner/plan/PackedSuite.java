package org.signalbench.runner.plan;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.signalbench.reports.evidence.StoredRun;
import org.signalbench.reports.input.FileNames;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.result.Campaign;
import org.signalbench.reports.result.Coverage;
import org.signalbench.reports.result.PackedInput;

/** The suite inside a report. */
public final class PackedSuite {
    /** The suite as the run saw it. */
    public record Contents(Coverage coverage, Campaign campaign) {}

    private PackedSuite() {}

    /** Asks for the scenarios that the report has, from its own copies. */
    public static Request.Sources sources(StoredRun stored) {
        Path folder = stored.folder().path();
        Map<String, StringBuilder> linesByFile = new LinkedHashMap<>();
        for (StoredRun.Scenario scenario : stored.scenarios()) {
            linesByFile
                    .computeIfAbsent(
                            PackedInput.FEATURES + "/" + inSuite(scenario.file()), path -> new StringBuilder(path))
                    .append(':')
                    .append(scenario.line());
        }
        List<String> paths = stored.partial()
                ? linesByFile.values().stream().map(StringBuilder::toString).toList()
                : Stream.concat(Stream.of(PackedInput.FEATURES), linesByFile.keySet().stream())
                        .toList();
        return new Request.Sources(
                paths,
                Optional.of(folder.resolve(PackedInput.FEATURES)),
                files(stored, PackedInput.Role.CATALOGUE),
                Optional.of(folder.resolve(PackedInput.FIXTURES)).filter(Files::isDirectory),
                files(stored, PackedInput.Role.CAMPAIGN).stream().findFirst());
    }

    /** It reads no step, so it needs none of a team's own. */
    public static Contents read(StoredRun stored) {
        Problems problems = new Problems();
        Optional<Contents> contents = SuiteInputs.find(
                        sources(stored), stored.folder().path(), problems)
                .map(inputs -> new Contents(
                        underOriginalNames(
                                new SuiteContents(inputs.suite(), inputs.targets())
                                        .check(inputs.catalogue(), inputs.lock(), text -> false, problems),
                                stored),
                        inputs.readCampaign()));
        problems.throwIfAny();
        return contents.orElseThrow();
    }

    // Paths and subsystems come from the names of folders, and the copies do not keep the outermost.
    private static Coverage underOriginalNames(Coverage copy, StoredRun stored) {
        String anyFile = stored.scenarios().get(0).file();
        String suite = anyFile.substring(0, Math.max(0, anyFile.indexOf('/')));
        Map<String, String> subsystems = new HashMap<>();
        stored.requirements()
                .forEach(entry -> subsystems.put(
                        entry.requirement().id(), entry.requirement().subsystem()));
        return new Coverage(
                copy.requirements().stream()
                        .map(requirement -> requirement.inSubsystem(
                                subsystems.getOrDefault(requirement.id(), requirement.subsystem())))
                        .toList(),
                copy.lock(),
                copy.scenarios().stream()
                        .map(scenario -> scenario.filedAs(
                                suite + "/" + inSuite(scenario.file()),
                                inSuite(scenario.file()).contains("/") ? scenario.subsystem() : suite))
                        .toList(),
                copy.problemsElsewhere(),
                copy.namedInBrokenFiles());
    }

    private static String inSuite(String scenarioFile) {
        return scenarioFile.substring(scenarioFile.indexOf('/') + 1);
    }

    private static List<Path> files(StoredRun stored, PackedInput.Role role) {
        return stored.inputs().stream()
                .filter(input -> input.role() == role)
                .map(input -> FileNames.parse(input.file()))
                .toList();
    }
}
