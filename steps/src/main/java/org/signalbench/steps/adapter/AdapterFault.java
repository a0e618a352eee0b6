package org.signalbench.steps.adapter;

/** An outside implementation broke. The message has what it last said, so there is no stack. */
public final class AdapterFault extends RuntimeException {
    public AdapterFault(String message) {
        super(message, null, false, false);
    }
}
