package org.signalbench.sut.etcs;

/** A packet that also tells the trackside where its train is. */
public interface Located {
    Location location();
}
