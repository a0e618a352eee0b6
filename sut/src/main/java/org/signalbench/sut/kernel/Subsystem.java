package org.signalbench.sut.kernel;

/**
 * A part of the railway, seen from outside. The two operations are those of the adapter protocol, so a program in any
 * language can stand behind this interface. A subsystem starts at time 0, and times never go back.
 */
public interface Subsystem<I, O> {
    /** Handles one message. */
    Reply<O> input(long timeMs, I message);

    /** Returns what fell due up to and including the given time. */
    Reply<O> advance(long timeMs);

    /** Nothing more will be asked of it. An outside program can then serve another scenario. */
    default void stop() {}
}
