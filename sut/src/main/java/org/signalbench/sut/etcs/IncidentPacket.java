package org.signalbench.sut.etcs;

/** What a train tells the RBC beside its routine. Each is repeated until the RBC gives a receipt. */
public sealed interface IncidentPacket extends TrainPacket {
    record EmergencyCall() implements IncidentPacket {}

    /** The driver has not acknowledged an emergency alert in time. */
    record AlertBraking() implements IncidentPacket {}

    record DriverText(CodedText text) implements IncidentPacket {}

    record TextRead(CodedText text) implements IncidentPacket {}

    /** Names the request by its place, and by the time when its telegram was issued. */
    record ShorteningAnswer(long issuedMs, double endM, boolean accepted) implements IncidentPacket {}

    record UnsuitableTrack(double fromM) implements IncidentPacket {}

    record IntegrityLost() implements IncidentPacket {}

    record OnSightRequest() implements IncidentPacket {}

    /** The train has been joined to another, or split. */
    record ConsistChange() implements IncidentPacket {}
}
