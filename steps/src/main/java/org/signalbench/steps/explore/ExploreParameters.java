package org.signalbench.steps.explore;

import io.cucumber.java.ParameterType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.signalbench.steps.explore.interlocking.InterlockingModel;
import org.signalbench.steps.explore.search.Budget;
import org.signalbench.steps.explore.search.Property;
import org.signalbench.steps.explore.search.Subject;
import org.signalbench.steps.explore.search.Traffic;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Parameter;
import org.signalbench.steps.language.Reference;
import org.signalbench.steps.language.Words;
import org.signalbench.steps.track.LayoutFixture;

/** The values that the steps of a search take. */
public final class ExploreParameters {
    public static final int STANDARD_STATES = 5_000_000;
    private static final Pattern BOUND =
            Pattern.compile("(\\d{1,9}) (train)s?|at most (\\d{1,9}) (state|move)s?|(faults)");

    /** A subsystem that a step explores. */
    public record Explored(Subject subject) implements Reference {
        @Override
        public void checkAgainst(List<Object> earlier) {
            Optional<LayoutFixture> layout = LayoutFixture.among(earlier);
            if (subject != Subject.ATP && layout.isEmpty()) {
                throw new BadValue(
                        "a search of " + subject + " needs a layout, and no earlier step gives one",
                        "Put a step like this before it:\n  Given the layout \"junction\"");
            }
            if (subject == Subject.INTERLOCKING) {
                layout.ifPresent(InterlockingModel::requireRoutes);
            }
        }

        private static Optional<Subject> among(List<Object> earlier) {
            return earlier.stream()
                    .filter(Explored.class::isInstance)
                    .map(found -> ((Explored) found).subject())
                    .findFirst();
        }
    }

    /** {@code namesTraffic} says whether the step speaks of trains or faults. */
    public record Bounds(Traffic traffic, boolean namesTraffic, int states, int depth) implements Reference {
        @Override
        public void checkAgainst(List<Object> earlier) {
            if (namesTraffic && Explored.among(earlier).equals(Optional.of(Subject.ATP))) {
                throw new BadValue(
                        "a search of the ATP has no trains and no faults",
                        "Leave them out. It gets every input anyway.");
            }
        }
    }

    /** A property, which must be one of the subsystem that was explored. */
    public record Sought(Property property) implements Reference {
        @Override
        public void checkAgainst(List<Object> earlier) {
            Explored.among(earlier).ifPresent(subject -> ExploreParameters.property(property.toString(), subject));
        }
    }

    /** The names of rules. */
    public record Rules(List<String> names) {}

    /** Throws {@link BadValue} with the list of all if the subsystem has no such property. */
    public static Property property(String text, Subject subject) {
        return among(Property.of(subject), text, "a search of " + subject);
    }

    private static Property among(List<Property> choices, String text, String search) {
        return choices.stream()
                .filter(property -> property.toString().equals(text))
                .findFirst()
                .orElseThrow(() -> new BadValue(
                        "\"" + text + "\" is nothing that " + search + " looks for",
                        choices.stream()
                                .map(Property::toString)
                                .collect(Collectors.joining("\n  ", "Use one of these:\n  ", ""))));
    }

    @ParameterType(name = "explorable", value = "the ATP|the interlocking|the VSS logic")
    @Parameter("the ATP, the interlocking, or the VSS logic")
    public Explored explored(String words) {
        return new Explored(
                Words.choose(words, List.of(Subject.values()), Subject::toString, "a subsystem that can be explored"));
    }

    @ParameterType(name = "search-bounds", value = "(?: with .+)?")
    @Parameter(
            "Nothing, or \" with \" and any of these, with commas or \"and\" between them: 1 train (else 2 trains), faults,"
                    + " at most 100000 states (else 5000000), at most 12 moves")
    public Bounds bounds(@Nullable String text) {
        Map<String, Integer> given = new HashMap<>();
        String list = Objects.requireNonNullElse(text, "").replaceFirst("^ with ", "");
        for (String item : list.isEmpty() ? new String[0] : list.split(",? and |, ", -1)) {
            Matcher bound = BOUND.matcher(item);
            if (!bound.matches()) {
                throw new BadValue(
                        "\"" + item + "\" is not a bound of a search",
                        "Write any of: 2 trains, faults, at most 100000 states, at most 12 moves.");
            }
            String noun = Stream.of(2, 4, 5)
                    .map(bound::group)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow();
            int count = Stream.of(1, 3)
                    .map(bound::group)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .map(Integer::valueOf)
                    .orElse(1);
            int most = noun.equals("train") ? Traffic.MOST_TRAINS : Budget.MOST_STATES;
            if (count < 1 || count > most) {
                throw new BadValue("\"" + item + "\" is out of range", "Give 1 to " + most + ".");
            }
            if (given.put(noun, count) != null) {
                throw new BadValue("\"" + item + "\" repeats a bound", "Keep one of the two.");
            }
        }
        return new Bounds(
                new Traffic(given.getOrDefault("train", Traffic.STANDARD_TRAINS), given.containsKey("faults")),
                given.containsKey("train") || given.containsKey("faults"),
                given.getOrDefault("state", STANDARD_STATES),
                given.getOrDefault("move", Integer.MAX_VALUE));
    }

    @ParameterType(name = "property", value = Words.QUOTED)
    @Parameter(
            "What a search looks for, in quotes, such as \"the subsystem is deadlocked\". A wrong one gets the list of all")
    public Sought sought(String text) {
        return new Sought(among(List.of(Property.values()), text, "a search"));
    }

    @ParameterType(name = "rule-names", value = Words.QUOTED)
    @Parameter("Rules as a search reports them, in quotes and with semicolons between them, such as \"#1A; #1F\"")
    public Rules rules(String text) {
        return new Rules(Stream.of(text.split(";", -1)).map(String::strip).toList());
    }
}
