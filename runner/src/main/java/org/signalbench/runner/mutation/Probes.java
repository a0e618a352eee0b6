package org.signalbench.runner.mutation;

import java.util.BitSet;

/** What the railway's instrumented classes call. It is public for them alone. */
public final class Probes {
    static final byte REACHED = 1;
    static final byte CHANGED = 2;

    private static final Probes STATE = new Probes();

    private byte[] marks = new byte[0];
    private long work;
    private long allowedWork = Long.MAX_VALUE;

    private Probes() {}

    /** One unit of work: a call, or a turn of a loop. Unlike time, the count does not depend on the machine. */
    public static void tick() {
        if (++STATE.work > STATE.allowedWork) {
            throw new Overrun();
        }
    }

    /** The fault would change what happens here. */
    public static void changed(int fault) {
        STATE.marks[fault] = CHANGED;
    }

    /** The fault would change what happens here only if the two values are equal. */
    public static void changedIfEqual(int left, int right, int fault) {
        if (left == right) {
            STATE.marks[fault] = CHANGED;
        } else if (STATE.marks[fault] == 0) {
            STATE.marks[fault] = REACHED;
        }
    }

    static void watch(int faults) {
        STATE.marks = new byte[faults];
    }

    static BitSet marked(byte atLeast) {
        BitSet faults = new BitSet();
        for (int fault = 0; fault < STATE.marks.length; fault++) {
            faults.set(fault, STATE.marks[fault] >= atLeast);
        }
        return faults;
    }

    static void allow(long work) {
        STATE.work = 0;
        STATE.allowedWork = work;
    }

    static long work() {
        return STATE.work;
    }

    static boolean hasOverrun() {
        return STATE.work > STATE.allowedWork;
    }

    private static final class Overrun extends Error {}
}
