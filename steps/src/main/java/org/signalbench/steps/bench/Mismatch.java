package org.signalbench.steps.bench;

/** The system under test did not do what a step expects. The message is for an engineer, so there is no stack. */
public final class Mismatch extends AssertionError {
    Mismatch(String message) {
        super(message);
        setStackTrace(new StackTraceElement[0]);
    }
}
