package org.signalbench.steps.explore.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A subsystem with all that surrounds it in a search: the truth, what the subsystem has said, and the moves that can
 * happen. Its whole state is a few words of bits.
 */
public final class World {
    /** One thing that can happen. If it cannot happen now, it returns false and has changed nothing. */
    public interface Move {
        boolean make();
    }

    long[] state = new long[0];
    final List<Move> moves = new ArrayList<>();
    long[] home = new long[0];
    final Set<String> rulesFired = new HashSet<>();

    /** Since the search last looked. */
    final Set<Property> violated = EnumSet.noneOf(Property.class);

    boolean subsystemActed;

    /** Null while searching. */
    @Nullable
    Story story;

    private int usedBits = Long.SIZE;

    public Variable variable(int highest) {
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(highest | 1);
        if (usedBits + bits > Long.SIZE) {
            state = Arrays.copyOf(state, state.length + 1);
            usedBits = 0;
        }
        usedBits += bits;
        return new Variable(this, state.length - 1, usedBits - bits, bits);
    }

    public Variable[] variables(int count, int highest) {
        return Stream.generate(() -> variable(highest)).limit(count).toArray(Variable[]::new);
    }

    public void allow(Move move) {
        moves.add(move);
    }

    /** The present state is the one that must stay within reach. A search starts from the state that it finds. */
    public void markHome() {
        home = state.clone();
    }

    /** The subsystem has done more than answer, so this is no deadlock. */
    public void noteAction() {
        subsystemActed = true;
    }

    /** Says in the step language what is happening, if a counterexample is being told. */
    public void say(Supplier<Line> line) {
        if (story != null) {
            story.add(line.get());
        }
    }

    /** {@code checks} are the Then steps that fail now. They are told if the story is about this property. */
    public void violate(Property property, Supplier<String> detail, Supplier<List<Line>> checks) {
        violated.add(property);
        if (story != null) {
            story.violated(property, detail.get(), checks.get());
        }
    }

    /** The longest step of time in which each of these periods passes whole. */
    public static long tickMs(LongStream periodsMs) {
        return periodsMs
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValue();
    }
}
