package org.signalbench.sut.track;

/** A signal on a section, {@code positionM} from its end a, for trains that run in the given direction. */
public record Signal(String id, String section, Direction direction, double positionM) {}
