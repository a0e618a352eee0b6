package org.signalbench.runner.language;

import io.cucumber.core.backend.ParameterInfo;
import io.cucumber.cucumberexpressions.Expression;
import java.lang.reflect.Method;
import java.util.List;

/** One step definition. {@code keyword} is Given, When or Then, and {@code topic} is its package's last name. */
public record StepEntry(
        String keyword,
        String topic,
        Expression expression,
        Method method,
        List<ParameterInfo> parameters,
        StepDoc doc) {
    public String pattern() {
        return keyword + " " + expression.getSource();
    }

    public String example() {
        return keyword + " " + doc.example().strip();
    }

    String exampleText() {
        return doc.example().lines().findFirst().orElse("");
    }

    boolean isCheck() {
        return keyword.equals("Then");
    }

    boolean matches(String text) {
        return expression.getRegexp().matcher(text).matches();
    }
}
