package org.signalbench.sut.kernel;

/** Where the rules of a built-in subsystem read the time and put their results. */
public interface Outbox<O> {
    long nowMs();

    void send(O message, String rule);

    void note(String subject, String state, String rule);
}
