package org.signalbench.sut.kernel;

/** Sees everything that crosses an interface of a simulation. */
public interface Observer {
    void input(String party, long timeMs, Object message);

    void output(String party, Output<?> output);

    void note(String party, Note note);
}
