package org.signalbench.runner.language;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.signalbench.reports.input.Place;
import org.signalbench.reports.input.Problems;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.ForwardReference;
import org.signalbench.steps.language.Providing;
import org.signalbench.steps.language.Reference;

/** Checks that one scenario's steps fit each other: each has what it needs, and none goes unheeded. */
final class StepOrder {
    private static final int EXAMPLES = 4;

    /** Its arguments are those of the scenario from {@code from} up to {@code to}. */
    private record Placed(StepDoc doc, Place place, boolean inBackground, List<String> gives, int from, int to) {}

    private final StepLanguage language;
    private final Problems problems;
    private final List<Placed> steps = new ArrayList<>();
    private final List<Object> arguments = new ArrayList<>();
    private final Set<String> given = new HashSet<>();
    private final Set<String> missed = new HashSet<>();

    StepOrder(StepLanguage language, Problems problems) {
        this.language = language;
        this.problems = problems;
    }

    /** Checks the scenario's next step against those before it. */
    void add(StepDoc step, List<Object> values, Place place, boolean inBackground) {
        check(step, values, place);
        List<String> gives = new ArrayList<>(step.starts());
        gives.addAll(step.provides());
        for (Object value : values) {
            if (value instanceof Providing providing) {
                gives.addAll(providing.provides());
            }
        }
        given.addAll(gives);
        steps.add(new Placed(step, place, inBackground, gives, arguments.size(), arguments.size() + values.size()));
        arguments.addAll(values);
    }

    /** The same check, for a step that leaves nothing to later ones. */
    void check(StepDoc step, List<Object> values, Place place) {
        for (String thing : step.needs()) {
            if (!given.contains(thing) && missed.add(thing)) {
                problems.add(
                        place,
                        "this step needs " + thing + ", and no earlier step gives it",
                        "Put a step like this before it:" + waysToGive(List.of(thing)));
            }
        }
        for (String thing : step.before()) {
            if (given.contains(thing)) {
                problems.add(
                        place,
                        "this step comes too late: " + thing + " has been set up already",
                        "Move it further up.");
            }
        }
        for (String thing : step.starts()) {
            if (given.contains(thing)) {
                problems.add(
                        place,
                        thing + " has been set up already",
                        "Remove one of the two steps, or make a second scenario.");
            }
        }
        List<Object> earlier = new ArrayList<>(arguments);
        for (Object value : values) {
            if (value instanceof Reference reference) {
                report(place, () -> reference.checkAgainst(earlier));
            }
            earlier.add(value);
        }
    }

    /** Checks each step against those after it. */
    void finish() {
        Set<String> givenLater = new HashSet<>();
        for (int i = steps.size() - 1; i >= 0; i--) {
            Placed step = steps.get(i);
            checkHeeded(step, givenLater);
            for (Object value : arguments.subList(step.from(), step.to())) {
                // A background lays out more than each single scenario uses.
                if (!step.inBackground() && value instanceof ForwardReference reference) {
                    report(
                            step.place(),
                            () -> reference.checkBetween(
                                    arguments.subList(0, step.from()), arguments.subList(step.to(), arguments.size())));
                }
            }
            givenLater.addAll(step.gives());
        }
    }

    private void checkHeeded(Placed step, Set<String> givenLater) {
        StepDoc doc = step.doc();
        Stream.concat(
                        doc.before().stream().filter(thing -> !given.contains(thing)),
                        doc.awaits().stream().filter(thing -> !givenLater.contains(thing)))
                .filter(thing -> !missed.contains(thing))
                .forEach(thing -> unheeded(step, "no later step gives " + thing, List.of(thing)));
        if (!doc.affects().isEmpty()
                && doc.affects().stream().noneMatch(thing -> given.contains(thing) || missed.contains(thing))) {
            unheeded(step, "no step gives " + String.join(" or ", doc.affects()), doc.affects());
        }
        for (String thing : doc.excludes()) {
            if (given.contains(thing)) {
                problems.add(
                        step.place(),
                        "this step does not go with " + thing,
                        "Remove it, or remove the step like this:" + waysToGive(List.of(thing)));
            }
        }
    }

    private void unheeded(Placed step, String reason, List<String> things) {
        String ways = waysToGive(things);
        problems.add(
                step.place(),
                "this step would have no effect: " + reason,
                ways.isEmpty()
                        ? "Remove it, or put it before the step that it is meant for."
                        : "Remove it, or add a step like this:" + ways);
    }

    private String waysToGive(List<String> things) {
        return language.steps().stream()
                .filter(step -> things.stream().anyMatch(step.doc()::gives))
                .limit(EXAMPLES)
                .map(step -> "\n  " + step.keyword() + " " + step.exampleText())
                .collect(Collectors.joining());
    }

    private void report(Place place, Runnable check) {
        try {
            check.run();
        } catch (BadValue bad) {
            problems.add(place, bad.problem(), bad.remedy());
        }
    }
}
