package org.signalbench.steps.onboard;

/** A balise that a step puts on the track. */
public record LaidBalise(String id) {}
