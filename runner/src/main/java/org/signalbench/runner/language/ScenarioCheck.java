package org.signalbench.runner.language;

import io.cucumber.messages.types.PickleStep;
import io.cucumber.messages.types.PickleStepType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.signalbench.reports.input.Place;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.result.Scenario;
import org.signalbench.runner.gherkin.WrittenScenario;
import org.signalbench.steps.bench.BenchSettings;
import org.signalbench.steps.bench.Script;

/** Checks that a scenario's steps exist, have usable values, stand in a possible order, and judge something. */
public final class ScenarioCheck {
    private static final Pattern POINT_BEFORE_THREE_DIGITS =
            Pattern.compile("(?<![\\d.,])([1-9]\\d{0,2}\\.\\d{3}) ?ms?\\b(?!/)");

    private final StepLanguage language;
    private final StepReader reader;
    private final Problems problems;
    private final Map<String, Script> scripts = new HashMap<>();
    private final Set<StepEntry> used = new HashSet<>();

    private ScenarioCheck(StepLanguage language, Problems problems) {
        this.language = language;
        this.reader = new StepReader(language);
        this.problems = problems;
    }

    public static CheckedSteps checkAll(
            List<WrittenScenario> scenarios, StepLanguage language, BenchSettings settings, Problems problems) {
        ScenarioCheck check = new ScenarioCheck(language, problems);
        language.withBench(settings, () -> scenarios.forEach(check::check));
        return language.only(check.used, check.scripts);
    }

    private void check(WrittenScenario scenario) {
        List<PickleStep> steps = scenario.pickle().getSteps();
        StepOrder order = new StepOrder(language, problems);
        ScriptDraft script = new ScriptDraft();
        boolean allRead = true;
        boolean mayJudge = false;
        for (int i = 0; i < steps.size(); i++) {
            Place place = scenario.placeOfStep(i);
            StepReader.Reading reading = reader.read(steps.get(i));
            reading.report(place, problems);
            checkThousands(
                    scenario.pickle().getLanguage(), scenario.scenario().steps().get(i), place);
            // After a step that could not be read, complaints about order and names would only be its echoes.
            allRead &= reading.refusal() == null;
            StepEntry definition = reading.definition();
            if (allRead && definition != null) {
                used.add(definition);
                order.add(definition.doc(), reading.arguments(), place, !scenario.isOwnStep(i));
                script.add(definition, reading.arguments(), scenario, i);
                for (String quoted : ScriptDraft.quotedIn(reading.arguments())) {
                    readQuoted(quoted, order, place).ifPresent(call -> script.quote(quoted, call));
                }
            }
            mayJudge |= scenario.isOwnStep(i)
                    && steps.get(i).getType().orElse(null) == PickleStepType.OUTCOME
                    && (definition == null || definition.isCheck());
        }
        if (allRead) {
            order.finish();
        }
        script.finish().ifPresent(whole -> scripts.put(scenario.scenario().id(), whole));
        if (!steps.isEmpty() && !mayJudge) {
            problems.add(
                    scenario.place(),
                    "the scenario has no Then step that checks something, so it could never fail",
                    "End it with Then and a step that \"signalbench steps\" lists as a Then.");
        }
    }

    private Optional<Script.Call> readQuoted(String text, StepOrder order, Place place) {
        StepReader.Reading reading = reader.read(text);
        reading.report(place, problems);
        StepEntry definition = reading.definition();
        if (definition == null || reading.refusal() != null) {
            return Optional.empty();
        }
        Script.Call call = new Script.Call(definition.method, reading.arguments(), "the check " + text, false);
        if (!definition.isCheck() || call.counts()) {
            problems.add(
                    place,
                    "the step in quotes is not a check of one run, so it cannot be counted",
                    "Quote a step that \"signalbench steps\" lists as a Then, and that is not statistical itself.");
        }
        order.check(definition.doc(), reading.arguments(), place);
        return Optional.of(call);
    }

    // In German and other languages a point separates thousands, and three decimals of a metre are unlikely.
    private void checkThousands(String featureLanguage, Scenario.Step step, Place place) {
        if (featureLanguage.startsWith("en")) {
            return;
        }
        Matcher number = POINT_BEFORE_THREE_DIGITS.matcher(step.text() + "\n" + step.argument());
        if (number.find()) {
            problems.add(
                    place,
                    number.group()
                            + " is ambiguous in this feature's language: the point could mark decimals or thousands",
                    "Leave out a thousands separator. If they are decimals, add a fourth: " + number.group(1) + "0.");
        }
    }
}
