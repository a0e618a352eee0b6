package org.signalbench.steps.explore.search;

import java.util.List;

/** What a search needs to know about a subsystem beside its {@link World}. None of it uses the subsystem's logic. */
public interface Model {
    World world();

    /** What can happen in the world, in words. A proof holds within these bounds and no further. */
    List<String> bounds();

    /** The names of the subsystem's rules. */
    List<String> rules();

    /** Judges a state that has been reached for the first time. */
    void judge();

    /** The steps that set the world up. The last one starts the subsystem. */
    List<Line> setUp();

    /** Steps that lead a sound subsystem from the present state back to rest, and check that it is there. */
    List<Line> wayHome();
}
