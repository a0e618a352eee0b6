package org.signalbench.sut.etcs;

/** The RBC's emergency messages and their revocations. */
public sealed interface EmergencyPacket extends TrackPacket {
    sealed interface Revocation extends EmergencyPacket {}

    record EmergencyAlert() implements EmergencyPacket {}

    record TimeCriticalStop() implements EmergencyPacket {}

    record SpaceCriticalStop(double endM) implements EmergencyPacket {}

    record AlertRevocation() implements Revocation {}

    record TimeCriticalRevocation() implements Revocation {}

    record SpaceCriticalRevocation() implements Revocation {}
}
