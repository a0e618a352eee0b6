package org.signalbench.steps.explore.search;

/** How many trains a search plays, and whether things go wrong around them. */
public record Traffic(int trains, boolean faults) {
    public static final int STANDARD_TRAINS = 2;
    public static final int MOST_TRAINS = 8;
}
