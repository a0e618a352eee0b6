package org.signalbench.steps.protocol;

/** The other side said something that the protocol does not allow. */
public final class ProtocolViolation extends RuntimeException {
    public ProtocolViolation(String message) {
        super(message, null, false, false);
    }
}
