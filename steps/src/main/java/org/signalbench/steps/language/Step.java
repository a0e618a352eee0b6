package org.signalbench.steps.language;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Describes a step for {@code signalbench steps} and for the check before a run. Cucumber's own annotation gives its
 * role: only a step defined with {@code @Then} counts as a check.
 *
 * <p>Steps depend on each other through named things, such as "the ATP". A scenario that has them in an impossible
 * order is refused before it runs.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Step {
    String meaning();

    /** The step as a user would write it, without its keyword. Further lines hold its table. */
    String example();

    /** What this step sets up. It can be set up only once. */
    String[] starts() default {};

    /** What this step makes available. Unlike {@link #starts()}, any number of steps may do so. */
    String[] provides() default {};

    /** What an earlier step must have started or provided. */
    String[] needs() default {};

    /** What must not have been started or provided yet, because this step configures it. */
    String[] before() default {};
}
