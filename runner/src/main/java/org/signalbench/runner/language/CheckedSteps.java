package org.signalbench.runner.language;

import io.cucumber.core.backend.Container;
import io.cucumber.core.backend.Glue;
import io.cucumber.core.backend.Lookup;
import io.cucumber.core.backend.StepDefinition;
import java.util.List;
import java.util.Map;
import org.signalbench.steps.bench.Script;

/**
 * The step definitions that the selected scenarios were found to use. Cucumber is given these alone, since matching
 * each step against all the others would be most of its work.
 */
public final class CheckedSteps {
    private final StepLanguage language;
    private final LoadedGlue loaded;
    private final GlueObjects objects;
    private final List<StepDefinition> used;
    private final Map<String, Script> scripts;

    CheckedSteps(
            StepLanguage language,
            LoadedGlue loaded,
            GlueObjects objects,
            List<StepDefinition> used,
            Map<String, Script> scripts) {
        this.language = language;
        this.loaded = loaded;
        this.objects = objects;
        this.used = used;
        this.scripts = scripts;
    }

    /** The steps of a scenario that repeats itself. */
    public Script scriptOf(String scenarioId) {
        return scripts.getOrDefault(scenarioId, Script.NONE);
    }

    public ScriptReader scriptReader() {
        return new ScriptReader(language);
    }

    public void addTo(Glue glue, Container container) {
        objects.addClassesTo(container);
        loaded.addAllButStepsTo(glue);
        used.forEach(glue::addStepDefinition);
    }

    /** A scenario with these step objects starts on this thread. */
    public static void enter(Lookup scenarioObjects) {
        GlueObjects.enter(scenarioObjects);
    }

    public static void leave() {
        GlueObjects.leave();
    }
}
