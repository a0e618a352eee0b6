package org.signalbench.reports.catalogue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Problems;

/** All requirements of a suite, in the order of their files. */
public final class Catalogue {
    // Also the formats that cannot be read, which must be refused rather than passed over.
    private static final Pattern FILE_NAME = Pattern.compile("requirements\\.(ya?ml|csv|xlsx|reqifz?)");
    private static final Pattern READABLE = Pattern.compile(".*\\.(ya?ml|json)");

    /** A catalogue file, and the subsystem that its requirements are listed under. */
    public record File(InputFile input, String subsystem) {}

    private final Map<String, Requirement> byId = new LinkedHashMap<>();
    private boolean whole = true;

    private Catalogue() {}

    public static boolean isCatalogueName(String fileName) {
        return FILE_NAME.matcher(fileName.toLowerCase(Locale.ROOT)).matches();
    }

    public static Catalogue read(List<File> files, Problems problems) {
        Catalogue catalogue = new Catalogue();
        for (File file : files) {
            Optional<List<Requirement>> read = Optional.empty();
            if (READABLE.matcher(file.input().shownAs().toLowerCase(Locale.ROOT))
                    .matches()) {
                read = problems.attempt(() -> YamlCatalogue.read(file, problems));
            } else {
                problems.add(
                        file.input().at(1),
                        "only YAML catalogues can be read",
                        "Write these requirements in a requirements.yaml, and move this file out of the suite.");
            }
            catalogue.whole &= read.isPresent();
            read.orElse(List.of()).forEach(requirement -> catalogue.add(requirement, problems));
        }
        return catalogue;
    }

    private void add(Requirement requirement, Problems problems) {
        Requirement first = byId.putIfAbsent(requirement.id(), requirement);
        if (first != null) {
            problems.add(
                    requirement.place(),
                    "duplicate id " + requirement.id() + ", first used at " + first.place(),
                    "Give each requirement an id of its own.");
        }
    }

    public List<Requirement> requirements() {
        return new ArrayList<>(byId.values());
    }

    public Set<String> ids() {
        return Collections.unmodifiableSet(byId.keySet());
    }

    /** False if a file could not be read. An unknown id may then be in that file, and is not worth a message. */
    public boolean isWhole() {
        return whole;
    }
}
