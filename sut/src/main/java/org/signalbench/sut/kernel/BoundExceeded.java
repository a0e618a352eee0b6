package org.signalbench.sut.kernel;

/** The simulation was stopped at one of its bounds, so that it cannot run for ever. */
public final class BoundExceeded extends RuntimeException {
    public BoundExceeded(String message) {
        super(message);
    }
}
