package org.signalbench.steps.statistics;

import java.util.Optional;
import org.signalbench.steps.language.Counted;
import org.signalbench.steps.monitors.Breach;
import org.signalbench.steps.monitors.NamesBreach;

/** What a statistical step counts. Its text follows "the probability". */
public sealed interface Hazard extends Counted {
    /** A monitor raises the breach at any time in the run. */
    record Breached(Breach breach) implements Hazard, NamesBreach {
        @Override
        public Optional<String> quotedCheck() {
            return Optional.empty();
        }

        @Override
        public String toString() {
            return "of " + breach.hazard();
        }
    }

    /** A Then step passes at the end of the run. */
    record Holds(String check) implements Hazard {
        @Override
        public Optional<String> quotedCheck() {
            return Optional.of(check);
        }

        @Override
        public String toString() {
            return "that \"" + check + "\"";
        }
    }
}
