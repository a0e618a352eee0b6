package org.signalbench.sut.kernel;

/**
 * A subsystem whose state can be taken out as an immutable value and put back. The value holds the time that each timer
 * has left and no clock reading, so states that behave alike are equal whenever they occur.
 */
public interface Explorable<I, O, S> extends Subsystem<I, O> {
    S state();

    void restore(S state);
}
