package org.signalbench.steps.explore.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** The states that a search has reached, how it first reached each, and the moves between them. */
final class StateGraph {
    static final int NONE = -1;

    private static final int MOST_EDGES = 2_000_000_000;

    final StateSet states;
    private final Ints parents = new Ints();
    private final Ints moves = new Ints();
    private final Ints successors = new Ints();
    private final Ints firstSuccessors = new Ints();

    StateGraph(int width) {
        states = new StateSet(width);
        firstSuccessors.add(0);
    }

    /** Returns whether the state is new. The start has no parent. */
    boolean reach(long[] state, int parent, int move) {
        int number = states.number(state);
        if (parent != NONE) {
            successors.add(number);
        }
        if (number < parents.size()) {
            return false;
        }
        parents.add(parent);
        moves.add(move);
        return true;
    }

    /** States are expanded in the order of their numbers. */
    void expanded() {
        firstSuccessors.add(successors.size());
    }

    boolean isFull() {
        return successors.size() > MOST_EDGES;
    }

    /** The fewest moves that lead from the start to the state. */
    List<Integer> pathTo(int state) {
        List<Integer> path = new ArrayList<>();
        for (int at = state; at > 0; at = parents.get(at)) {
            path.add(moves.get(at));
        }
        Collections.reverse(path);
        return path;
    }

    /** The nearest state from which none of the goals can be reached, or {@link #NONE}. All must be expanded. */
    int firstCutOffFrom(BitSet goals) {
        int size = parents.size();
        BitSet leadsThere = (BitSet) goals.clone();
        // Sweeps in turn from each end, since ways lead both to later and to earlier states. It needs no reversed
        // edges.
        boolean grew = true;
        for (boolean upwards = false; grew; upwards = !upwards) {
            grew = false;
            for (int i = 0; i < size; i++) {
                int state = upwards ? i : size - 1 - i;
                if (!leadsThere.get(state) && hasSuccessorIn(leadsThere, state)) {
                    leadsThere.set(state);
                    grew = true;
                }
            }
        }
        int first = leadsThere.nextClearBit(0);
        return first < size ? first : NONE;
    }

    private boolean hasSuccessorIn(BitSet set, int state) {
        for (int edge = firstSuccessors.get(state), end = firstSuccessors.get(state + 1); edge < end; edge++) {
            if (set.get(successors.get(edge))) {
                return true;
            }
        }
        return false;
    }
}
