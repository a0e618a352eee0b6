package org.signalbench.sut.onboard.core;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.Inbox;
import org.signalbench.sut.etcs.Integrity;
import org.signalbench.sut.etcs.Location;
import org.signalbench.sut.etcs.Receipt;
import org.signalbench.sut.etcs.Sender;
import org.signalbench.sut.etcs.Stamp;
import org.signalbench.sut.etcs.TrackPacket;
import org.signalbench.sut.etcs.TrainPacket;
import org.signalbench.sut.onboard.OnboardInput;
import org.signalbench.sut.onboard.OnboardOutput;

/** The on-board's end of the radio. Procedures get each telegram once, and never an older one after a newer one. */
public final class Radio {
    private final Unit unit;
    private final Inbox inbox = new Inbox();
    private final Sender<TrainPacket> sender;
    private final Timer repetition;
    private boolean connected = true;
    private long latestAuthority;
    private Integrity integrity = Integrity.NO_INFORMATION;

    Radio(Unit unit) {
        this.unit = unit;
        sender = new Sender<>((packet, stamp, rule) -> unit.send(new OnboardOutput.ToRbc(packet, stamp), rule));
        repetition = unit.timer(this::repeat);
        unit.bus().on(OnboardInput.RadioTelegram.class, this::receive);
        unit.bus().on(OnboardInput.RadioStatus.class, status -> connected = status.connected());
        unit.bus().on(Events.AuthorityGranted.class, granted -> noteAuthority(granted.origin()));
        unit.bus().on(Events.AuthorityCut.class, cut -> noteAuthority(cut.origin()));
    }

    /** Sends once. The packet may be lost. */
    public void send(TrainPacket packet, String rule) {
        sender.send(packet, rule);
    }

    /** Repeats the packet until the RBC gives a receipt, or a later packet has the same subject. */
    public void assure(String subject, TrainPacket packet, String rule, Runnable whenReceived) {
        sender.assure(subject, packet, rule, whenReceived, unit.nowMs());
        repetition.start(sender.untilRepetitionMs(unit.nowMs()));
    }

    public void assure(String subject, TrainPacket packet, String rule) {
        assure(subject, packet, rule, () -> unit.note(subject, "received by the RBC", rule));
    }

    public void cancel(String subject) {
        sender.cancel(subject);
    }

    public boolean isConnected() {
        return connected;
    }

    /** Whether the on-board is in service under an RBC, be the link up or not. */
    public boolean isInUse() {
        return unit.talksToRbc() && !ModeTable.isOutOfService(unit.mode());
    }

    /** Whether the RBC has set the end of authority anew since this telegram. An assured one can arrive that late. */
    public boolean isSuperseded(Origin origin) {
        return origin.number() < latestAuthority;
    }

    private void noteAuthority(Origin origin) {
        latestAuthority = Math.max(latestAuthority, origin.number());
    }

    public void reportPosition(String rule) {
        send(new TrainPacket.Report(location(), unit.level(), unit.mode()), rule);
    }

    public Location location() {
        Position position = unit.position();
        return new Location(
                unit.nowMs(),
                position.frontM(),
                position.confidenceM(),
                position.speedKmh(),
                integrity,
                unit.train().braking().lengthM(),
                !unit.mode().isSlave());
    }

    /** What every location says from now on. */
    public void setIntegrity(Integrity known) {
        integrity = known;
    }

    private void repeat() {
        sender.repeatDue(unit.nowMs());
        repetition.start(sender.untilRepetitionMs(unit.nowMs()));
    }

    private void receive(OnboardInput.RadioTelegram telegram) {
        Stamp stamp = telegram.stamp();
        Origin origin = new Origin(Origin.Channel.RADIO, telegram.issuedMs(), inbox.numberOf(stamp));
        if (!inbox.isNew(stamp)) {
            unit.note("telegram", "dropped", "repeated or overtaken");
            confirm(stamp);
            return;
        }
        // With no receipt the RBC repeats a refused order, which then acts as soon as level and mode admit it.
        if (stamp != null && admitsAny(telegram.packets(), origin)) {
            inbox.take(stamp);
            confirm(stamp);
        }
        for (TrackPacket packet : telegram.packets()) {
            if (packet instanceof Receipt receipt) {
                sender.takeReceipt(receipt.of());
            } else {
                unit.packets().deliver(List.of(packet), origin);
            }
        }
    }

    private boolean admitsAny(List<TrackPacket> packets, Origin origin) {
        for (TrackPacket packet : packets) {
            if (unit.packets().admits(packet, origin)) {
                return true;
            }
        }
        return false;
    }

    private void confirm(@Nullable Stamp stamp) {
        if (stamp != null && stamp.subject() != null) {
            unit.send(new OnboardOutput.ToRbc(new Receipt(stamp), null), "receipt");
        }
    }
}
