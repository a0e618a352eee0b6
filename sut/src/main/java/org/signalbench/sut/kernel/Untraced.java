package org.signalbench.sut.kernel;

/** Marks a message that only repeats others, for a record of its own. A scenario's trace leaves it out. */
public interface Untraced {}
