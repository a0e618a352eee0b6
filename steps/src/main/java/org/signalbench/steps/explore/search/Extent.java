package org.signalbench.steps.explore.search;

import java.util.Locale;

/**
 * How far a search has come.
 *
 * @param states the different states in which every move has been tried
 * @param waiting those that have been reached, and no move tried yet
 * @param depth every sequence of up to this many moves has been tried
 */
public record Extent(int states, int waiting, long moves, int depth) {
    @Override
    public String toString() {
        return String.format(
                        Locale.ROOT, "%,d state%s, %,d moves, depth %d", states, states == 1 ? "" : "s", moves, depth)
                + (waiting == 0 ? "" : String.format(Locale.ROOT, ", %,d more states reached", waiting));
    }
}
