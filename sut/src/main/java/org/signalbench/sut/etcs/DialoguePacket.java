package org.signalbench.sut.etcs;

/** The train's part in data entry and in the entry to an RBC's area. */
public sealed interface DialoguePacket extends TrainPacket {
    /** The subject of all that a train says of its data, so that a late word never follows a newer one. */
    String TRAIN_DATA = "train data";

    /** The driver has begun data entry, and the train has given its authority up. */
    record TrainDataRequest() implements DialoguePacket {}

    record ValidatedTrainData(TrainData data) implements DialoguePacket {}

    record ShuntingRequest() implements DialoguePacket {}

    record NonLeadingRequest() implements DialoguePacket {}

    record Registration(TrainData data, Location location) implements DialoguePacket, Located {}

    record RefusalAcknowledgement() implements DialoguePacket {}

    record EntryAbort() implements DialoguePacket {}
}
