package org.signalbench.sut.etcs;

/** The RBC's part in data entry. */
public sealed interface TrainDataPacket extends TrackPacket {
    record TrainDataToValidate(TrainData data) implements TrainDataPacket {}

    record NoTrainData() implements TrainDataPacket {}

    record TrainDataAgreement() implements TrainDataPacket {}
}
