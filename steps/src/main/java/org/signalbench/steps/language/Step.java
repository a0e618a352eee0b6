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
 * order, or has a step that nothing would heed, is refused before it runs.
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

    /** What this step configures: a later step must start or provide it, and no earlier one. */
    String[] before() default {};

    /** What a later step must provide, for this one to have an effect. */
    String[] awaits() default {};

    /** This step has no effect unless the scenario has one of these, before it or after. */
    String[] affects() default {};

    /** What would pay no heed to this step, and so cannot be in its scenario. */
    String[] excludes() default {};
}
