package org.signalbench.sut.hardware;

/** Each message takes {@code delayMs} and up to {@code jitterMs} more, and may be lost or arrive twice. */
public record RadioQuality(long delayMs, long jitterMs, double lossProbability, double repeatProbability) {
    public static final RadioQuality PERFECT = new RadioQuality(0, 0, 0, 0);
}
