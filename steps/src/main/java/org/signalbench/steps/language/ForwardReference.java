package org.signalbench.steps.language;

import java.util.List;

/** A step argument that later steps, too, can make right or wrong, such as a balise that one of them must read. */
public interface ForwardReference {
    /** Called by the check before a run, with the scenario's other arguments. Throws {@link BadValue} if it is wrong. */
    void checkBetween(List<Object> earlier, List<Object> later);
}
