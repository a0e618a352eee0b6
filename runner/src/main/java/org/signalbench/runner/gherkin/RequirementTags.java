package org.signalbench.runner.gherkin;

import io.cucumber.messages.types.Tag;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.signalbench.reports.catalogue.Catalogue;
import org.signalbench.reports.input.Nearest;
import org.signalbench.reports.input.Place;
import org.signalbench.reports.input.Problems;

/** The tags that link scenarios to requirements. */
public final class RequirementTags {
    private static final String PREFIX = "@req:";
    private static final Pattern IN_TEXT = Pattern.compile(PREFIX + "([^\\s@]+)");
    private static final Pattern NEAR_MISS = Pattern.compile("(?i)@(?:req|reqs|requirement)(?:[:=;](.*))?");

    // Each hint searches the whole catalogue, and with the wrong catalogue every tag is unknown.
    private static final int PROBLEMS_WITH_HINTS = 100;

    private RequirementTags() {}

    static List<String> ids(List<String> tagNames) {
        return tagNames.stream()
                .filter(name -> name.startsWith(PREFIX))
                .map(name -> name.substring(PREFIX.length()))
                .toList();
    }

    /** The ids that a file seems to name, for a file that cannot be parsed. */
    public static List<String> idsInText(String text) {
        return IN_TEXT.matcher(text).results().map(found -> found.group(1)).toList();
    }

    /** A mistyped tag beside a good one would drop a link without a word, so near misses are refused too. */
    public static void check(Tag tag, SuiteFile file, Catalogue catalogue, Problems problems) {
        Place place = file.input().at(FeatureFile.line(tag.getLocation()));
        String name = tag.getName();
        Matcher nearMiss = NEAR_MISS.matcher(name);
        if (name.equals(PREFIX)) {
            problems.add(place, "the tag @req: has no value", "Put the requirement's id straight after the colon.");
        } else if (name.startsWith(PREFIX)) {
            String id = name.substring(PREFIX.length());
            if (catalogue.isWhole() && !catalogue.ids().contains(id)) {
                problems.add(
                        place,
                        "the tag " + name + " names no requirement",
                        catalogue.ids().isEmpty()
                                ? "The suite has no requirements. List them in a requirements.yaml beside the features,"
                                        + " or give --requirements."
                                : "Add it to the catalogue, or correct the tag. "
                                        + (problems.count() < PROBLEMS_WITH_HINTS
                                                ? Nearest.hint(id, catalogue.ids())
                                                : ""));
            }
        } else if (nearMiss.matches()) {
            problems.add(place, "the tag " + name + " links to no requirement", "Write it as @req: and the id.");
        }
    }

    public static void checkPresent(WrittenScenario written, Problems problems) {
        if (written.scenario().requirements().isEmpty()) {
            problems.add(
                    written.file().input().at(written.scenario().line()),
                    "the scenario has no requirement",
                    "Put a tag such as @req:ATP-1.1.2 above it, or above its examples, rule or feature.");
        }
    }
}
