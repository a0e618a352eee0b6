package org.signalbench.sut.track;

/**
 * A place and a direction on the track: {@code alongM} from the entry of a passage. Beyond a track end it is negative,
 * or more than the passage's length.
 */
public record Spot(Passage passage, double alongM) {}
