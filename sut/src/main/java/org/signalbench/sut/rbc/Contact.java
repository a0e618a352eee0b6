package org.signalbench.sut.rbc;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.signalbench.sut.etcs.Chainage;
import org.signalbench.sut.etcs.DialoguePacket;
import org.signalbench.sut.etcs.Emergency;
import org.signalbench.sut.etcs.EmergencyPacket;
import org.signalbench.sut.etcs.Inbox;
import org.signalbench.sut.etcs.Located;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.etcs.Receipt;
import org.signalbench.sut.etcs.Sender;
import org.signalbench.sut.etcs.Stamp;
import org.signalbench.sut.etcs.TrackPacket;
import org.signalbench.sut.etcs.TrainPacket;
import org.signalbench.sut.kernel.Bus;
import org.signalbench.sut.track.Heading;

/** The RBC's end of the radio to one on-board unit, and all that a dialogue with it may use. */
final class Contact {
    /** The train has begun a mission. */
    record Opened() {}

    record Ended() {}

    private final Contacts rbc;
    private final KnownTrain train;
    private final Bus bus = new Bus();
    private Inbox inbox = new Inbox();
    private final Sender<Supplier<List<TrackPacket>>> sender = new Sender<>(this::transmit);
    private final Contacts.Timer repetition;
    private Chainage chainage;
    private boolean open;

    /** The mission has ended with the desk open, so the train still listens. */
    private boolean dismissed;

    Contact(Contacts rbc, KnownTrain train) {
        this.rbc = rbc;
        this.train = train;
        chainage = new Chainage(rbc.mainWay(), Heading.UP);
        repetition = rbc.timer(this::repeat);
        bus.on(RbcInput.NewSession.class, order -> {
            inbox = new Inbox();
            end(false);
        });
    }

    /** Subscribes to a packet from the train, an order about it, an output about it, or an event of this class. */
    <T> void on(Class<T> type, Consumer<? super T> receiver) {
        bus.on(type, receiver);
    }

    void publish(Object message) {
        bus.publish(message);
    }

    void receive(RbcInput.Telegram telegram) {
        Stamp stamp = telegram.stamp();
        if (telegram.packet() instanceof Receipt receipt) {
            sender.takeReceipt(receipt.of());
            return;
        }
        boolean isNew = inbox.isNew(stamp);
        boolean newest = stamp == null || inbox.isNewest(stamp);
        if (stamp != null) {
            inbox.take(stamp);
            if (stamp.subject() != null) {
                rbc.send(new RbcOutput.Telegram(train.id, nowMs(), List.of(new Receipt(stamp)), null), "receipt");
            }
        }
        if (!isNew) {
            rbc.note("train " + train.id, "telegram dropped", "repeated or overtaken");
            return;
        }
        // A late telegram still counts, but no longer says how the train stands.
        if (newest) {
            follow(telegram);
        }
        bus.publish(telegram.packet());
    }

    private void follow(RbcInput.Telegram telegram) {
        chainage = new Chainage(rbc.mainWay(), telegram.heading());
        TrainPacket packet = telegram.packet();
        if (packet instanceof TrainPacket.EndOfMission) {
            end(false);
        } else if (packet instanceof DialoguePacket.EntryAbort
                || packet instanceof DialoguePacket.RefusalAcknowledgement) {
            dismiss();
        } else if (!open) {
            open = true;
            rbc.tellCore(new RbcInput.StartOfMission(train.id));
            bus.publish(new Opened());
            repeat();
        }
        if (packet instanceof Located located) {
            rbc.tellCore(new RbcInput.Report(located.location().toReport(train.id, chainage)));
        }
    }

    /** Ends the mission of a train that has left the area, or will not enter it. */
    void dismiss() {
        end(true);
    }

    private void end(boolean stillListening) {
        dismissed = stillListening;
        if (open) {
            open = false;
            rbc.tellCore(new RbcInput.EndOfMission(train.id));
            bus.publish(new Ended());
        }
    }

    /** Sends one telegram once. It may be lost. */
    void send(String rule, TrackPacket... packets) {
        sender.send(() -> List.of(packets), rule);
    }

    /** Repeats the packet until the train gives a receipt, or a later packet has the same subject. */
    void assure(String subject, TrackPacket packet, String rule) {
        assure(subject, () -> packet, rule);
    }

    void assure(String subject, Supplier<TrackPacket> packet, String rule) {
        assure(subject, packet, rule, () -> rbc.note("train " + train.id, subject + " received", rule));
    }

    /** For a packet with positions, which cannot be worked out before it is known which way the train faces. */
    void assure(String subject, Supplier<TrackPacket> packet, String rule, Runnable whenReceived) {
        sender.assure(subject, () -> List.of(packet.get()), rule, whenReceived, nowMs());
        repetition.start(sender.untilRepetitionMs(nowMs()));
    }

    void cancel(String subject) {
        sender.cancel(subject);
    }

    // What is assured outlasts a mission, and waits for the next.
    private void repeat() {
        if (open || dismissed) {
            sender.repeatDue(nowMs());
            repetition.start(sender.untilRepetitionMs(nowMs()));
        }
    }

    // A train that was stopped before it was dismissed would otherwise stand for ever.
    private void transmit(Supplier<List<TrackPacket>> packets, Stamp stamp, String rule) {
        if (open || (dismissed && packets.get().get(0) instanceof EmergencyPacket.Revocation)) {
            rbc.send(new RbcOutput.Telegram(train.id, nowMs(), packets.get(), stamp), rule);
        }
    }

    void tellSignaller(RbcOutput.News news, String detail, String rule) {
        rbc.send(new RbcOutput.ToSignaller(train.id, news, detail), rule);
    }

    /** Gives an order to every other train that is on a mission. */
    void orderOthers(Function<String, RbcInput.Order> order) {
        for (Contact other : rbc.all()) {
            if (other.open && !other.train.id.equals(train.id)) {
                other.publish(order.apply(other.train.id));
            }
        }
    }

    Collection<RbcInput.Restrict> restrictions() {
        return rbc.restrictions();
    }

    Contacts.Timer timer(Runnable whenOver) {
        return rbc.timer(whenOver);
    }

    long nowMs() {
        return rbc.nowMs();
    }

    RbcConfig config() {
        return rbc.config();
    }

    /** A place on the main way as one on this train's way. If the train does not pass it, it keeps its metres. */
    double onOwnWayM(double mainWayM) {
        return train.way.positionOf(rbc.mainWay(), mainWayM, Heading.UP).orElse(mainWayM);
    }

    /** The line as this train meets it. */
    LineData line() {
        return config().line().along(this::onOwnWayM);
    }

    /** Converts between the main way's metres and this train's. */
    Chainage chainage() {
        return chainage;
    }

    /** Empty unless the train is connected and has reported in this mission. */
    Optional<PositionReport> position() {
        return train.connectedAt();
    }

    Optional<MovementAuthority> authority() {
        return Optional.ofNullable(train.authority);
    }

    /** Takes it as known that nothing stands between the train and the end of its block. */
    void trackAheadIsFree() {
        rbc.tellCore(new RbcInput.TrackAheadFree(train.id));
    }

    /** Grants the present authority again, if it could still be granted. */
    void repeatAuthority() {
        rbc.authorities().repeat(train, rbc);
    }

    void authorityReceived() {
        authority().ifPresent(held -> rbc.tellCore(new RbcInput.AuthorityReceived(train.id, held.endM())));
    }

    void grantOnSight() {
        rbc.tellCore(new RbcInput.OnSightRequest(train.id));
    }

    /** Only once the train has agreed to stop there. */
    void shortenAuthority(double endM) {
        rbc.authorities().shorten(train, endM, rbc);
    }

    /** Only once the train has given it up. */
    void withdrawAuthority(String rule) {
        rbc.authorities().withdraw(train, rule, rbc);
    }

    /** Keeps all authorities from the train until each reason has been released. */
    void hold(String reason) {
        train.holds.add(reason);
    }

    void release(String reason) {
        if (train.holds.remove(reason)) {
            rbc.authorities().extend(train, rbc);
        }
    }

    /** Whether an emergency stop has been ordered and not revoked. */
    boolean isStopped() {
        return train.holds.contains(Emergency.TIME_CRITICAL_STOP.subject())
                || train.holds.contains(Emergency.SPACE_CRITICAL_STOP.subject());
    }

    /** Keeps other trains out of a stretch of this train's way. False if one is there already. */
    boolean reserve(double fromM, double toM) {
        return rbc.claims().reserve(train, fromM, toM);
    }

    void endReservation() {
        rbc.claims().endReservation(train);
    }

    boolean isHeld() {
        return !train.holds.isEmpty();
    }
}
