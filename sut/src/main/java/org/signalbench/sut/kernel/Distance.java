package org.signalbench.sut.kernel;

/** A length, or a position measured from an origin. */
public record Distance(double metres) {}
