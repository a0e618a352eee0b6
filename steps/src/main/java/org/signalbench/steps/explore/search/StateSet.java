package org.signalbench.steps.explore.search;

import java.util.Arrays;

/** Numbers states of one width in the order in which they come. It keeps every bit, so two are never taken for one. */
final class StateSet {
    private static final int BLOCK_BITS = 10;
    private static final int IN_BLOCK = (1 << BLOCK_BITS) - 1;

    private final int width;
    private long[][] blocks = new long[1][];

    /** Open addressing. A slot holds a state's hash above its number plus one, which spares most comparisons. */
    private long[] slots = new long[1 << BLOCK_BITS];

    private int size;

    StateSet(int width) {
        this.width = width;
    }

    /** A state that is new gets the next number. */
    int number(long[] state) {
        int hash = hash(state);
        int mask = slots.length - 1;
        int at = hash & mask;
        for (long slot = slots[at]; slot != 0; slot = slots[at]) {
            if ((int) (slot >>> Integer.SIZE) == hash && holds((int) slot - 1, state)) {
                return (int) slot - 1;
            }
            at = (at + 1) & mask;
        }
        append(state);
        slots[at] = (long) hash << Integer.SIZE | size;
        if (size > slots.length / 4 * 3) {
            spread();
        }
        return size - 1;
    }

    void read(int number, long[] into) {
        System.arraycopy(blocks[number >>> BLOCK_BITS], (number & IN_BLOCK) * width, into, 0, width);
    }

    int size() {
        return size;
    }

    private boolean holds(int number, long[] state) {
        int from = (number & IN_BLOCK) * width;
        return Arrays.equals(blocks[number >>> BLOCK_BITS], from, from + width, state, 0, width);
    }

    private void append(long[] state) {
        int block = size >>> BLOCK_BITS;
        if ((size & IN_BLOCK) == 0) {
            blocks = block < blocks.length ? blocks : Arrays.copyOf(blocks, 2 * block);
            blocks[block] = new long[(IN_BLOCK + 1) * width];
        }
        System.arraycopy(state, 0, blocks[block], (size++ & IN_BLOCK) * width, width);
    }

    private void spread() {
        long[] wider = new long[2 * slots.length];
        int mask = wider.length - 1;
        for (long slot : slots) {
            if (slot != 0) {
                int at = (int) (slot >>> Integer.SIZE) & mask;
                while (wider[at] != 0) {
                    at = (at + 1) & mask;
                }
                wider[at] = slot;
            }
        }
        slots = wider;
    }

    private static int hash(long[] state) {
        long hash = 0;
        for (long word : state) {
            hash = (hash ^ word) * 0x9e3779b97f4a7c15L;
            hash ^= hash >>> 29;
        }
        return (int) ((hash * 0xbf58476d1ce4e5b9L) >>> Integer.SIZE);
    }
}
