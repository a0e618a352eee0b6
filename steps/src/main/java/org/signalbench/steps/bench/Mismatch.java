package org.signalbench.steps.bench;

/** The system under test did not do what a step expects. The message is for an engineer, so there is no stack. */
public final class Mismatch extends AssertionError {
    /** Most steps want {@link Bench#mismatch}, which adds the time and the last messages. */
    public Mismatch(String message) {
        super(message);
        setStackTrace(new StackTraceElement[0]);
    }
}
