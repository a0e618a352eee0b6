package org.signalbench.steps.language;

import io.cucumber.java.ParameterType;
import java.util.Collection;
import java.util.function.Function;
import org.signalbench.reports.input.Nearest;

/** Parameters that are words rather than numbers. */
public final class Words {
    /** Text in straight or curly quotes, which a word processor puts in their place. Its group is the text inside. */
    public static final String QUOTED = "[\"“”„]([^\"“”„]*)[\"“”]";

    @ParameterType(name = "on-off", value = "on|off")
    @Parameter("on, or off")
    public Boolean onOff(String word) {
        return word.equals("on");
    }

    /** The choice with this spelling. {@code kind} says what they are, such as "an ATP signal". */
    public static <T> T choose(String written, Collection<T> choices, Function<T, String> spelling, String kind) {
        for (T choice : choices) {
            if (spelling.apply(choice).equals(written)) {
                return choice;
            }
        }
        throw new BadValue(
                "\"" + written + "\" is not " + kind,
                Nearest.hint(written, choices.stream().map(spelling).toList()));
    }
}
