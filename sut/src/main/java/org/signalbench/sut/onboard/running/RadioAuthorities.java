package org.signalbench.sut.onboard.running;

import java.util.List;
import org.signalbench.sut.etcs.Authority;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.RunningPacket;
import org.signalbench.sut.etcs.TrainPacket;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Origin;
import org.signalbench.sut.onboard.core.Packets;
import org.signalbench.sut.onboard.core.Unit;

/** Admits the RBC's authorities, and acknowledges them when asked (net 4.10). */
public final class RadioAuthorities {
    /** Published once an authority from the RBC has been admitted. */
    record Admitted(boolean acknowledged) {}

    private static final String TRACK_AHEAD = "4.10 track ahead free";

    private final Unit unit;
    private boolean acknowledging;

    private RadioAuthorities(Unit unit) {
        this.unit = unit;
    }

    public static void install(Unit unit) {
        RadioAuthorities authorities = new RadioAuthorities(unit);
        Packets packets = unit.packets();
        packets.refuse(
                Authority.class,
                (authority, origin) -> origin.isRadio() && !unit.talksToRbc(),
                "4.10 only in level 2 or 3");
        packets.on(
                RunningPacket.RadioAuthority.class,
                (packet, origin) -> authorities.take(packet.authority(), packet.acknowledge(), origin));
        packets.on(
                RunningPacket.OptimisedAuthority.class,
                (packet, origin) -> authorities.take(packet.authority(), authorities.acknowledging, origin));
        packets.refuse(
                RunningPacket.TrackAheadQuestion.class,
                (question, origin) -> !origin.isRadio()
                        || !unit.level().hasRadio()
                        || (unit.mode() != Mode.SR && unit.mode() != Mode.OS && unit.mode() != Mode.DE),
                "4.10 no question about the track ahead here");
        packets.on(RunningPacket.TrackAheadQuestion.class, (question, origin) -> authorities.askDriver());
        unit.bus().on(Events.ModeChanged.class, change -> unit.desk().withdraw(Topic.TRACK_AHEAD_FREE, TRACK_AHEAD));
    }

    private void take(Authority authority, boolean acknowledge, Origin origin) {
        boolean admitted = origin.isRadio() && unit.packets().admits(authority, origin);
        unit.packets().deliver(List.of(authority), origin);
        if (admitted) {
            acknowledging = acknowledge;
            if (acknowledge) {
                unit.radio()
                        .send(
                                new TrainPacket.AuthorityAcknowledgement(origin.issuedMs(), authority.endM()),
                                "4.10 acknowledgement");
            }
            unit.bus().publish(new Admitted(acknowledge));
        }
    }

    private void askDriver() {
        unit.desk()
                .ask(
                        Topic.TRACK_AHEAD_FREE,
                        TRACK_AHEAD,
                        () -> unit.radio()
                                .send(
                                        new TrainPacket.TrackAheadFree(
                                                unit.radio().location()),
                                        TRACK_AHEAD));
    }
}
