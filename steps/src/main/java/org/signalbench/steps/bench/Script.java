package org.signalbench.steps.bench;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.signalbench.steps.language.Counted;

/**
 * A scenario's steps as the check before the run has read them, so that they can be performed again.
 *
 * @param quotedChecks the steps that {@link Counted} arguments quote, by their text
 */
public record Script(List<Call> calls, Map<String, Call> quotedChecks) {
    /** For a scenario that repeats nothing. */
    public static final Script NONE = new Script(List.of(), Map.of());

    /**
     * One step. All runs share its arguments.
     *
     * @param where its line and text
     * @param setsUp whether it is written as a Given
     */
    public record Call(Method method, List<Object> arguments, String where, boolean setsUp) {
        public boolean counts() {
            return arguments.stream().anyMatch(Counted.class::isInstance);
        }
    }

    public Stream<Object> arguments() {
        return calls.stream().flatMap(call -> call.arguments().stream());
    }

    /** The steps before the counting step of this number, from 0. */
    public List<Call> leadingTo(int countingStep) {
        int counting = 0;
        for (int i = 0; i < calls.size(); i++) {
            if (calls.get(i).counts() && counting++ == countingStep) {
                return calls.subList(0, i);
            }
        }
        throw new Inconclusive("The scenario's steps are not known here, so they cannot be repeated."
                + " Run it through Signalbench's own runner.");
    }
}
