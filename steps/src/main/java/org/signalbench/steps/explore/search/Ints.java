package org.signalbench.steps.explore.search;

import java.util.Arrays;

/** A list of ints that grows in blocks, so that growing never needs twice the memory. */
final class Ints {
    private static final int BLOCK_BITS = 14;
    private static final int IN_BLOCK = (1 << BLOCK_BITS) - 1;

    private int[][] blocks = new int[1][];
    private int size;

    void add(int value) {
        int block = size >>> BLOCK_BITS;
        if ((size & IN_BLOCK) == 0) {
            blocks = block < blocks.length ? blocks : Arrays.copyOf(blocks, 2 * block);
            blocks[block] = new int[IN_BLOCK + 1];
        }
        blocks[block][size++ & IN_BLOCK] = value;
    }

    int get(int index) {
        return blocks[index >>> BLOCK_BITS][index & IN_BLOCK];
    }

    int size() {
        return size;
    }
}
