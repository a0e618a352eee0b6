package org.signalbench.steps.interlocking;

import io.cucumber.java.ParameterType;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Parameter;
import org.signalbench.steps.language.Quantities;
import org.signalbench.steps.language.Reference;
import org.signalbench.steps.language.Words;
import org.signalbench.steps.routes.LayoutRoutes;
import org.signalbench.steps.track.LayoutFixture;
import org.signalbench.steps.track.LayoutName;
import org.signalbench.steps.track.LayoutNames;
import org.signalbench.sut.interlocking.Aspect;
import org.signalbench.sut.interlocking.Hold;
import org.signalbench.sut.interlocking.RouteMode;
import org.signalbench.sut.interlocking.RouteState;
import org.signalbench.sut.interlocking.SignalUse;
import org.signalbench.sut.kernel.Simulation;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Lie;

/** The values that interlocking steps take. */
public final class InterlockingParameters {
    private static final String WORD = "[a-z-]+";

    /** An aspect, or "proceed" for both that are not stop. */
    public record Showing(String word, Set<Aspect> aspects) {}

    @ParameterType(name = "route", value = LayoutNames.NAME)
    @Parameter("A route of the layout, as \"signalbench routes\" names it, such as A-B")
    public PlanName route(String id) {
        return PlanName.route(id);
    }

    @ParameterType(name = "wheel-detector", value = LayoutNames.NAME)
    @Parameter("A wheel detector of the layout. One that is placed automatically has the name of the signal before it")
    public PlanName wheelDetector(String id) {
        return PlanName.wheelDetector(id);
    }

    @ParameterType(name = "route-mode", value = WORD)
    @Parameter("automatic, permanent or release-forbidden")
    public RouteMode routeMode(String word) {
        return Words.choose(word, List.of(RouteMode.values()), RouteMode::toString, "a route mode");
    }

    @ParameterType(name = "route-state", value = WORD)
    @Parameter("idle, commanded, formed, or releasing (formed, with its timed release running)")
    public RouteState routeState(String word) {
        return Words.choose(word, List.of(RouteState.values()), RouteState::toString, "a state of a route");
    }

    @ParameterType(name = "point-lie", value = WORD)
    @Parameter("normal (left in the SNCF source), or reverse (right)")
    public Lie lie(String word) {
        return Words.choose(word, List.of(Lie.values()), Lie::toString, "a position of a point");
    }

    @ParameterType(name = "transit-direction", value = WORD)
    @Parameter("up, the way in which the layout's first section runs from a to b, or down")
    public Heading transitDirection(String word) {
        return Words.choose(word, List.of(Heading.values()), Heading::toString, "a direction");
    }

    @ParameterType(name = "signal-use", value = WORD)
    @Parameter("unused, origin, intermediate or straddled")
    public SignalUse signalUse(String word) {
        return Words.choose(word, List.of(SignalUse.values()), SignalUse::toString, "a use of a signal");
    }

    @ParameterType(name = "signal-aspect", value = WORD)
    @Parameter("stop, caution, clear, or proceed for either of the last two")
    public Showing aspect(String word) {
        List<Showing> choices = Stream.concat(
                        Stream.of(Aspect.values()).map(aspect -> new Showing(aspect.toString(), Set.of(aspect))),
                        Stream.of(new Showing("proceed", Set.of(Aspect.CAUTION, Aspect.CLEAR))))
                .toList();
        return Words.choose(word, choices, Showing::word, "an aspect");
    }

    @ParameterType(name = "blocks-unblocks", value = "blocks|unblocks")
    @Parameter("blocks, or unblocks")
    public Boolean blocks(String word) {
        return word.equals("blocks");
    }

    @ParameterType(name = "throw-time", value = Quantities.DURATION)
    @Parameter("A time of 100 ms or more, such as 4 s")
    public Duration throwTime(String text) {
        Duration time = Quantities.parseDuration(text);
        if (time.toMillis() < Simulation.CYCLE_MS) {
            throw new BadValue("a point cannot be thrown in " + text, "Give 100 ms or more.");
        }
        return time;
    }

    @ParameterType(name = "holds", value = Words.QUOTED)
    @Parameter("Reasons in quotes, in any order, such as \"route A-B formed, point P1 blocked, zone Z1 occupied\"."
            + " A wrong one gets the list of all")
    public Listed holds(String text) {
        return new Listed(text, InterlockingParameters::nameInHold);
    }

    @ParameterType(name = "transits", value = Words.QUOTED)
    @Parameter("Zones with a direction, in quotes and in any order, such as \"Z1 up, Z2 down blocked\"")
    public Listed transits(String text) {
        return new Listed(text, item -> LayoutName.zone(firstWord(item, "(up|down)( blocked)?", "a transit", "Z1 up")));
    }

    @ParameterType(name = "point-lies", value = Words.QUOTED)
    @Parameter("Points with a position, in quotes and in any order, such as \"P1 reverse, P2 normal\"")
    public Listed pointLies(String text) {
        return new Listed(
                text,
                item -> LayoutName.point(firstWord(item, "(normal|reverse)", "a point's position", "P1 reverse")));
    }

    @ParameterType(name = "control-table", value = "the control table")
    @Parameter("These very words. The layout must have a control_table")
    public Reference controlTable(String words) {
        return earlier -> LayoutFixture.among(earlier).ifPresent(fixture -> {
            LayoutRoutes routes = fixture.part(LayoutRoutes.PART);
            String layout = "the layout \"" + fixture.layout().name() + "\"";
            if (routes.routeIds().size() < 2) {
                throw new BadValue(layout + " has no pair of routes", "Name a layout with two routes or more.");
            }
            if (routes.writtenTable().isEmpty()) {
                throw new BadValue(
                        layout + " does not hold " + words,
                        "Add \"control_table\" to it, with the conflicts of each route, such as \"A-B: [A-C]\".");
            }
        });
    }

    private static String firstWord(String item, String rest, String kind, String example) {
        if (!item.matches("\\S+ " + rest)) {
            throw new BadValue(
                    "\"" + item + "\" is not " + kind, "Write each like " + example + ", with commas between.");
        }
        return item.substring(0, item.indexOf(' '));
    }

    private static Reference nameInHold(String item) {
        List<Wording.Phrase> phrases =
                Stream.of(Hold.Reason.values()).map(Wording::of).toList();
        for (Wording.Phrase phrase : phrases) {
            Matcher name = Pattern.compile(phrase.with("(\\S+)")).matcher(item);
            if (name.matches()) {
                return phrase.name().apply(name.group(1));
            }
        }
        throw new BadValue(
                "\"" + item + "\" is not a reason that the interlocking gives",
                phrases.stream()
                        .map(phrase -> phrase.with("X"))
                        .collect(Collectors.joining(", ", "Use one of these, with a name for X: ", ".")));
    }
}
