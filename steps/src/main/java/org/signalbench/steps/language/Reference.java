package org.signalbench.steps.language;

import java.util.List;

/** A step argument that is right or wrong by what the scenario said before, such as a name in its layout. */
public interface Reference {
    /**
     * Called by the check before a run. Throws {@link BadValue} if the reference is wrong.
     *
     * @param earlier the arguments that came before this one in the scenario, in order
     */
    void checkAgainst(List<Object> earlier);
}
