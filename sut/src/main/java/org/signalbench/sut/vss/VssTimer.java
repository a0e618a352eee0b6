package org.signalbench.sut.vss;

import java.util.Locale;

/** The seven timers [3.4], in the order in which they are handled when they end together. */
public enum VssTimer {
    MUTE("mute", 30_000),
    WAIT_INTEGRITY("wait integrity", 60_000),
    SHADOW_A("shadow A", 10_000),
    SHADOW_B("shadow B", 10_000),
    DISCONNECT_PROPAGATION("disconnect propagation", 300_000),
    GHOST_TRAIN_PROPAGATION("ghost train propagation", 180_000),
    INTEGRITY_LOSS_PROPAGATION("integrity loss propagation", 600_000);

    private final String title;
    private final long standardMs;

    VssTimer(String title, long standardMs) {
        this.title = title;
        this.standardMs = standardMs;
    }

    /** Such as "mute timer". */
    public String title() {
        return title + " timer";
    }

    long standardMs() {
        return standardMs;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
