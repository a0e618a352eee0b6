package org.signalbench.steps.explore.search;

import java.util.Locale;

/**
 * How far a search has come.
 *
 * @param states the different states in which every move has been tried
 * @param waiting those that have been reached, and no move tried yet
 * @param depth every sequence of up to this many moves has been tried
 * @param calls the inputs and stretches of time that the subsystem's own code has handled
 */
public record Extent(int states, int waiting, long moves, int depth, long calls) {
    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%,d states, %,d moves, depth %d", states, moves, depth)
                + (waiting == 0 ? "" : String.format(Locale.ROOT, ", %,d more states reached", waiting));
    }
}
