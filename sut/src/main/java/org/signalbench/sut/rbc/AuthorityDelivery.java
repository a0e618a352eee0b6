package org.signalbench.sut.rbc;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.Authority;
import org.signalbench.sut.etcs.Chainage;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.etcs.RunningPacket;
import org.signalbench.sut.etcs.TrackPacket;
import org.signalbench.sut.etcs.TrainPacket;

/** Sends each authority with the description of its track, and grants it again until the train acknowledges it. */
final class AuthorityDelivery {
    private static final long REPEAT_MS = 3_000;

    /** The train's curves look a little past the end of authority, as its position is uncertain. */
    private static final double DESCRIBED_BEYOND_M = 500;

    private final Contact contact;
    private final Contacts.Timer unacknowledged;
    private @Nullable Authority sent;
    private long firstSentMs;

    private AuthorityDelivery(Contact contact) {
        this.contact = contact;
        unacknowledged = contact.timer(this::repeat);
    }

    static void install(Contact contact) {
        AuthorityDelivery delivery = new AuthorityDelivery(contact);
        contact.on(RbcOutput.Granted.class, granted -> delivery.send(granted.authority()));
        contact.on(RbcOutput.Withdrawn.class, withdrawn -> delivery.finish());
        contact.on(TrainPacket.AuthorityAcknowledgement.class, delivery::acknowledged);
    }

    private void send(MovementAuthority granted) {
        Chainage chainage = contact.chainage();
        Authority authority = Authority.to(
                chainage.convert(granted.endM()),
                granted.kind() == MovementAuthority.Kind.ON_SIGHT ? Mode.OS : Mode.FS);
        if (!authority.equals(sent)) {
            sent = authority;
            firstSentMs = contact.nowMs();
        }
        unacknowledged.start(REPEAT_MS);
        if (contact.isHeld()) {
            return;
        }

        List<TrackPacket> packets = new ArrayList<>(contact.line()
                .describe(chainage, chainage.convert(granted.startM()), authority.endM() + DESCRIBED_BEYOND_M));
        contact.restrictions().forEach(restriction -> packets.add(RestrictionOrders.packet(restriction, contact)));
        packets.add(new RunningPacket.RadioAuthority(authority, true));
        contact.send("authority with its track description", packets.toArray(TrackPacket[]::new));
    }

    private void repeat() {
        unacknowledged.start(REPEAT_MS);
        contact.repeatAuthority();
    }

    private void acknowledged(TrainPacket.AuthorityAcknowledgement answer) {
        if (sent != null && answer.endM() == sent.endM() && answer.issuedMs() >= firstSentMs) {
            finish();
            contact.authorityReceived();
        }
    }

    private void finish() {
        sent = null;
        unacknowledged.stop();
    }
}
