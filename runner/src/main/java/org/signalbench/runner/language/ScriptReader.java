package org.signalbench.runner.language;

import io.cucumber.messages.types.PickleStep;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.signalbench.runner.gherkin.WrittenScenario;
import org.signalbench.steps.bench.Repetition;
import org.signalbench.steps.bench.Script;

/** Makes a script of any checked scenario. Its values are read anew each time, as they are in a run. */
public final class ScriptReader {
    private final StepReader reader;

    ScriptReader(StepLanguage language) {
        reader = new StepReader(language);
    }

    /** Parameter types look their fixtures up on the bench of {@code objects}. */
    public Script read(WrittenScenario scenario, Repetition objects) {
        GlueObjects.enter(objects::get);
        try {
            ScriptDraft script = new ScriptDraft();
            List<PickleStep> steps = scenario.pickle().getSteps();
            for (int i = 0; i < steps.size(); i++) {
                StepReader.Reading step =
                        reader.reread(steps.get(i).getText(), steps.get(i).getArgument());
                script.add(Objects.requireNonNull(step.definition()), step.arguments(), scenario, i);
                ScriptDraft.quotedIn(step.arguments()).forEach(text -> script.quote(text, quoted(text)));
            }
            return script.whole();
        } finally {
            GlueObjects.leave();
        }
    }

    private Script.Call quoted(String text) {
        StepReader.Reading check = reader.reread(text, Optional.empty());
        return new Script.Call(
                Objects.requireNonNull(check.definition()).method, check.arguments(), "the check " + text, false);
    }
}
