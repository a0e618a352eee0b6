package org.signalbench.sut.etcs;

/** How the line is equipped. */
public enum Level {
    LEVEL_0,
    LEVEL_1,
    LEVEL_2,
    LEVEL_3;

    public boolean hasRadio() {
        return this == LEVEL_2 || this == LEVEL_3;
    }

    @Override
    public String toString() {
        return name().substring("LEVEL_".length());
    }
}
