package org.signalbench.steps.bench;

/** The scenario cannot be judged. The message says why. */
public final class Inconclusive extends RuntimeException {
    public Inconclusive(String reason) {
        super(reason, null, false, false);
    }
}
