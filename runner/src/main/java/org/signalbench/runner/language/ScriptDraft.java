package org.signalbench.runner.language;

import io.cucumber.messages.types.PickleStepType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.signalbench.reports.result.Scenario;
import org.signalbench.runner.gherkin.WrittenScenario;
import org.signalbench.steps.bench.Script;
import org.signalbench.steps.language.Counted;

/** Gathers a scenario's steps as they are checked, in case that one of them repeats the others. */
final class ScriptDraft {
    private final List<Script.Call> calls = new ArrayList<>();
    private final Map<String, Script.Call> quotedChecks = new HashMap<>();

    static List<String> quotedIn(List<Object> arguments) {
        return arguments.stream()
                .filter(Counted.class::isInstance)
                .flatMap(argument -> ((Counted) argument).quotedCheck().stream())
                .toList();
    }

    void add(StepEntry definition, List<Object> arguments, WrittenScenario scenario, int index) {
        Scenario.Step step = scenario.scenario().steps().get(index);
        boolean setsUp = scenario.pickle().getSteps().get(index).getType().orElse(null) == PickleStepType.CONTEXT;
        calls.add(
                new Script.Call(definition.method, arguments, "line " + step.line() + ": " + step.sentence(), setsUp));
    }

    void quote(String text, Script.Call check) {
        quotedChecks.put(text, check);
    }

    Script whole() {
        return new Script(List.copyOf(calls), Map.copyOf(quotedChecks));
    }

    /** Empty if no step repeats the others. */
    Optional<Script> finish() {
        return calls.stream().anyMatch(Script.Call::counts) ? Optional.of(whole()) : Optional.empty();
    }
}
