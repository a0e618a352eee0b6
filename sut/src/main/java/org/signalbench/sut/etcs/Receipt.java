package org.signalbench.sut.etcs;

/** Says that an assured telegram has arrived. It goes either way, in a telegram with no stamp of its own. */
public record Receipt(Stamp of) implements TrackPacket, TrainPacket {}
