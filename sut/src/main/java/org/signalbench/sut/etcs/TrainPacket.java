package org.signalbench.sut.etcs;

/** What a train tells the RBC. */
public sealed interface TrainPacket {
    record AuthorityRequest() implements TrainPacket {}
}
