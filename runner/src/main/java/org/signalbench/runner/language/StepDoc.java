package org.signalbench.runner.language;

import java.lang.reflect.Method;
import java.util.List;
import org.signalbench.steps.language.Step;

/** What {@link Step} says of a step. A team's own steps go without that annotation. */
public record StepDoc(
        String meaning,
        String example,
        List<String> starts,
        List<String> provides,
        List<String> needs,
        List<String> before,
        List<String> awaits,
        List<String> affects,
        List<String> excludes) {
    static StepDoc of(Method method, String pattern) {
        Step step = method.getAnnotation(Step.class);
        if (step == null) {
            String meaning = "Your own, in " + method.getDeclaringClass().getName() + ".";
            List<String> none = List.of();
            return new StepDoc(meaning, pattern, none, none, none, none, none, none, none);
        }
        return new StepDoc(
                step.meaning(),
                step.example(),
                List.of(step.starts()),
                List.of(step.provides()),
                List.of(step.needs()),
                List.of(step.before()),
                List.of(step.awaits()),
                List.of(step.affects()),
                List.of(step.excludes()));
    }

    boolean gives(String thing) {
        return starts.contains(thing) || provides.contains(thing);
    }
}
