package org.signalbench.sut.etcs;

/** What a train tells the RBC. */
public sealed interface TrainPacket
        permits IncidentPacket,
                Receipt,
                DialoguePacket,
                TrainPacket.AuthorityRequest,
                TrainPacket.AuthorityAcknowledgement,
                TrainPacket.Report,
                TrainPacket.OptimisedReport,
                TrainPacket.TrackAheadFree,
                TrainPacket.EndOfMission {
    record AuthorityRequest() implements TrainPacket {}

    /** Names the authority by its end, and by the time when its telegram was issued. */
    record AuthorityAcknowledgement(long issuedMs, double endM) implements TrainPacket {}

    record Report(Location location, Level level, Mode mode) implements TrainPacket, Located {}

    record OptimisedReport(Location location) implements TrainPacket, Located {}

    /** The driver has made sure that nothing stands between this place and the end of its section. */
    record TrackAheadFree(Location location) implements TrainPacket, Located {}

    record EndOfMission() implements TrainPacket {}
}
