package org.signalbench.steps.language;

import java.util.Optional;

/** An argument that makes its step repeat the scenario, and count the runs in which something happens. */
public interface Counted {
    /** The text of a Then step, if that is what is counted. The check before a run reads it like any other step. */
    Optional<String> quotedCheck();
}
