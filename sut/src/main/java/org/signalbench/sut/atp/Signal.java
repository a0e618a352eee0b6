package org.signalbench.sut.atp;

/** What the antenna can read. */
public enum Signal {
    /** "Buiten dienst": out of service. */
    BD(0),
    SPEED_40(40),
    SPEED_60(60),
    SPEED_80(80),
    SPEED_130(130),
    SPEED_140(140);

    private final int kmh;

    Signal(int kmh) {
        this.kmh = kmh;
    }

    /** Vm in the source. BD has none. */
    public int maximumKmh() {
        if (this == BD) {
            throw new IllegalStateException("BD gives no speed");
        }
        return kmh;
    }

    /** The name in features and in the adapter protocol. */
    @Override
    public String toString() {
        return this == BD ? "BD" : "Speed" + kmh;
    }
}
