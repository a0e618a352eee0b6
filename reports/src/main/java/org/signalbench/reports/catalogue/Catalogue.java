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
import java.util.stream.Collectors;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Problems;

/** All requirements of a suite, in the order of their files. */
public final class Catalogue {
    // Also spreadsheet formats that cannot be read, which must be refused rather than passed over.
    private static final Pattern FILE_NAME = Pattern.compile("requirements\\.(ya?ml|json|[ct]sv|xls[xm]?|ods|reqifz?)");
    private static final Pattern NOT_IN_AN_ID = Pattern.compile("[\\s\\h\\v@\\p{Cc}\\p{Cf}]");
    private static final Pattern NO_REASON = Pattern.compile("(?i)true|false|yes|no|none|n/a|tbd|todo|[-–?.0]+");

    /** A catalogue file, and the subsystem that its requirements are listed under. */
    public record File(InputFile input, String subsystem) {}

    private final Map<String, Requirement> byId = new LinkedHashMap<>();
    private final List<CatalogueFile> files = new ArrayList<>();
    private boolean whole = true;

    private Catalogue() {}

    public static boolean isCatalogueName(String fileName) {
        return FILE_NAME.matcher(fileName.toLowerCase(Locale.ROOT)).matches();
    }

    public static Catalogue read(List<File> files, Problems problems) {
        return read(files, CatalogueFile.Attributes.GUESSED, problems);
    }

    public static Catalogue read(List<File> files, CatalogueFile.Attributes named, Problems problems) {
        Catalogue catalogue = new Catalogue();
        for (File file : files) {
            Optional<CatalogueFile> read =
                    problems.attempt(() -> CatalogueFile.read(file.input(), file.subsystem(), named, problems));
            catalogue.whole &= read.isPresent();
            read.ifPresent(content -> {
                catalogue.files.add(content);
                content.requirements().forEach(requirement -> catalogue.add(requirement, problems));
            });
        }
        return catalogue;
    }

    static boolean isNoReason(String justification) {
        return NO_REASON.matcher(justification).matches();
    }

    private void add(Requirement requirement, Problems problems) {
        if (NOT_IN_AN_ID.matcher(requirement.id()).find()) {
            problems.add(
                    requirement.place(),
                    "the id \"" + requirement.id() + "\" holds a space or an @, so no tag can name it",
                    "Use a hyphen or an underscore in its place.");
        }
        Requirement first = byId.putIfAbsent(requirement.id(), requirement);
        if (first != null) {
            problems.add(
                    requirement.place(),
                    "duplicate id " + requirement.id() + ", first used at " + first.place(),
                    "Give each requirement an id of its own.");
        }
    }

    public List<CatalogueFile> files() {
        return List.copyOf(files);
    }

    public List<Requirement> requirements() {
        return List.copyOf(byId.values());
    }

    public Set<String> ids() {
        return Collections.unmodifiableSet(byId.keySet());
    }

    /** In a glob, * is any text and ? one character. */
    public List<String> idsMatching(String glob) {
        Pattern pattern = Pattern.compile(glob.replaceAll("\\*+", "*")
                .codePoints()
                .mapToObj(c -> c == '*' ? ".*" : c == '?' ? "." : Pattern.quote(Character.toString(c)))
                .collect(Collectors.joining()));
        return byId.keySet().stream().filter(pattern.asMatchPredicate()).toList();
    }

    /** False if a file could not be read. An unknown id may then be in that file, and is not worth a message. */
    public boolean isWhole() {
        return whole;
    }
}
