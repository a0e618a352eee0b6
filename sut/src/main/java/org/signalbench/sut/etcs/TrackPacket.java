package org.signalbench.sut.etcs;

/**
 * What the track tells a train, by radio, balise or loop. Positions are metres along the train's way, and rise in its
 * direction of travel.
 */
public sealed interface TrackPacket
        permits Authority,
                TrackDescription,
                SupervisionPacket,
                TransitionPacket,
                ShuntingPacket,
                TrainDataPacket,
                RunningPacket,
                EmergencyPacket,
                Receipt {}
