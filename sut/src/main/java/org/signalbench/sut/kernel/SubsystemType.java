package org.signalbench.sut.kernel;

import java.util.function.Function;

/**
 * A kind of subsystem: its name in the adapter protocol, its configuration, its sealed sets of input and output
 * records, and the built-in implementation.
 */
public record SubsystemType<C, I, O>(
        String name, Class<C> config, Class<I> inputs, Class<O> outputs, Function<C, Subsystem<I, O>> builtIn) {}
