package org.signalbench.steps.explore.search;

/** A whole number in the state of a {@link World}. It starts at 0. */
public final class Variable {
    private final World world;
    private final int word;
    private final int shift;
    private final long mask;

    Variable(World world, int word, int shift, int bits) {
        this.world = world;
        this.word = word;
        this.shift = shift;
        mask = (1L << bits) - 1;
    }

    public int get() {
        return (int) ((world.state[word] >>> shift) & mask);
    }

    public void set(int value) {
        if ((value & ~mask) != 0) {
            throw new IllegalArgumentException(value + " does not fit its variable");
        }
        world.state[word] = (world.state[word] & ~(mask << shift)) | ((long) value << shift);
    }

    public boolean isSet() {
        return get() != 0;
    }

    @SuppressWarnings("EnumOrdinal") // The numbers never leave one search.
    public boolean is(Enum<?> value) {
        return get() == value.ordinal();
    }

    @SuppressWarnings("EnumOrdinal")
    public void set(Enum<?> value) {
        set(value.ordinal());
    }

    public void set(boolean value) {
        set(value ? 1 : 0);
    }
}
