package org.signalbench.steps.interlocking;

/** The times of a signal box: until a zone counts as clear, for a point to run, and for a timed release. */
public record BoxTimes(long clearDelayMs, long throwMs, long timedReleaseMs) {}
