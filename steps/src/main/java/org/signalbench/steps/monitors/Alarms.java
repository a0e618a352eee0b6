package org.signalbench.steps.monitors;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.language.Parameter;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.language.Words;

/** One scenario's alarms, and the steps that expect a breach. */
public final class Alarms {
    private static final String EXPECTED_BREACH = "an expected breach";

    private static final Set<Breach> BY_MOVING =
            Set.of(Breach.COLLISION, Breach.SPACING, Breach.DERAILMENT, Breach.DANGER_POINT_PASSED);

    private final Bench bench;
    private final Map<Breach, Alarm> alarms = new EnumMap<>(Breach.class);

    private boolean trainsPlaced;
    private boolean trainMoved;

    public Alarms(Bench bench) {
        this.bench = bench;
        addCountsToCome(bench.settings().script().arguments(), 1);
    }

    /** A step with these arguments has had its turn. A breach that no later step counts fails the scenario again. */
    public void counted(List<?> arguments) {
        addCountsToCome(arguments.stream(), -1);
    }

    private void addCountsToCome(Stream<?> arguments, int steps) {
        arguments.forEach(argument -> {
            if (argument instanceof NamesBreach named) {
                of(named.breach()).addCountsToCome(steps);
            }
        });
    }

    public Alarm of(Breach breach) {
        return alarms.computeIfAbsent(breach, key -> new Alarm(breach, bench));
    }

    /** Whether the breach takes a moving train, and all trains on the layout have stood so far. */
    public boolean lacksMovementFor(Breach breach) {
        return trainsPlaced && !trainMoved && BY_MOVING.contains(breach);
    }

    void seeTrain(boolean moving) {
        trainsPlaced = true;
        trainMoved |= moving;
    }

    public boolean hasStoppedTheRun() {
        return alarms.values().stream().anyMatch(Alarm::hasStoppedTheRun);
    }

    @ParameterType(name = "breach", value = Words.QUOTED)
    @Parameter("What a monitor watches for, in quotes, such as \"a train passes the danger point\"."
            + " A wrong one gets the list of all")
    public Breach breach(String text) {
        return Words.choose(text, List.of(Breach.values()), Breach::toString, "a breach");
    }

    @Given("the breach {breach} is expected")
    @Step(
            meaning = "From here on, this breach does not fail the scenario. For showing what the railway cannot"
                    + " guard against. Only \"has occurred\" checks that it does occur.",
            example = "the breach \"a point moves under a train\" is expected",
            provides = EXPECTED_BREACH)
    public void expect(Breach breach) {
        of(breach).expect();
    }

    @Then("the breach {breach} has occurred")
    @Step(
            meaning = "A monitor has seen this breach, which the scenario expects.",
            example = "the breach \"a point moves under a train\" has occurred",
            needs = EXPECTED_BREACH)
    public void hasOccurred(Breach breach) {
        if (!of(breach).hasBeenRaised()) {
            throw bench.mismatch("a monitor sees that " + breach, "none has");
        }
    }
}
