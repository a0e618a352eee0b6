package org.signalbench.sut.kernel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The state of a subsystem as a few words of bits: cheap to copy, hash and keep in the millions. */
public final class PackedState {
    final long[] words;
    final Map<Integer, Long> remainingMs;

    PackedState(long[] words, Map<Integer, Long> remainingMs) {
        this.words = words;
        this.remainingMs = remainingMs;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PackedState that
                && Arrays.equals(words, that.words)
                && remainingMs.equals(that.remainingMs);
    }

    // States differ in a few neighbouring bits, which Arrays.hashCode would fold onto each other.
    @Override
    public int hashCode() {
        long hash = remainingMs.hashCode();
        for (long word : words) {
            hash = (Long.rotateLeft(hash, 29) ^ word) * 0x9e3779b97f4a7c15L;
        }
        return Long.hashCode(hash);
    }

    @Override
    public String toString() {
        return BitSet.valueOf(words) + " " + new TreeMap<>(remainingMs);
    }
}
