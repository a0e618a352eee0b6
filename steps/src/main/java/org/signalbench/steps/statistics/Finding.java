package org.signalbench.steps.statistics;

/** What some runs say about a claim. */
enum Finding {
    SHOWN,
    REFUTED,
    UNDECIDED
}
