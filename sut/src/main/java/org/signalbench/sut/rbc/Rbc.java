package org.signalbench.sut.rbc;

import java.util.OptionalInt;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.etcs.VssState;
import org.signalbench.sut.kernel.Outbox;
import org.signalbench.sut.kernel.SubsystemType;
import org.signalbench.sut.kernel.TimedSubsystem;
import org.signalbench.sut.track.Track;

/** The radio block centre. It hands each message to the part that deals with it, then extends what it can. */
public final class Rbc extends TimedSubsystem<RbcInput, RbcOutput> {
    public static final SubsystemType<RbcConfig, RbcInput, RbcOutput> TYPE =
            new SubsystemType<>("rbc", RbcConfig.class, RbcInput.class, RbcOutput.class, Rbc::new);

    private final RbcConfig.Basis basis;
    private final Blocks blocks;
    private final Claims claims;
    private final Sessions sessions;
    private final Authorities authorities;
    private final Contacts contacts;

    public Rbc(RbcConfig config) {
        basis = config.basis();
        blocks = new Blocks(basis.blocksOf(new Track(config.layout()).mainWay()));
        claims = new Claims(blocks);
        sessions = new Sessions(config.muteMs());
        authorities = new Authorities(claims, new FreeTrack(blocks, claims, config.reachM()));
        contacts = new Contacts(config, sessions, authorities, this::hear);
    }

    @Override
    protected void receive(RbcInput message, Outbox<RbcOutput> outbox) {
        Outbox<RbcOutput> out = contacts.listeningTo(outbox);
        if (message instanceof RbcInput.FromTrain radio) {
            hear(radio, out);
        } else if (message instanceof RbcInput.Telegram telegram) {
            contacts.of(telegram.train()).receive(telegram);
        } else if (message instanceof RbcInput.Order order) {
            contacts.of(order.train()).publish(order);
        } else if (message instanceof RbcInput.Restrict restriction) {
            contacts.restrict(restriction);
        } else if (message instanceof RbcInput.LiftRestriction lifting) {
            contacts.lift(lifting);
        } else if (message instanceof RbcInput.ConnectionLost lost) {
            sessions.mute(lost.train(), "connection lost", out);
        } else if (message instanceof RbcInput.Section section && basis == RbcConfig.Basis.VSS) {
            learn(section.vss(), section.state() == VssState.FREE);
        } else if (message instanceof RbcInput.Detection detection && basis == RbcConfig.Basis.TTD) {
            learn(detection.ttd(), !detection.occupied());
        }
        claims.takeTrainsToReconsider().forEach(train -> authorities.extend(train, out));
    }

    @Override
    protected long nextDeadlineMs() {
        return Math.min(sessions.nextDeadlineMs(), contacts.nextDeadlineMs());
    }

    @Override
    protected void expire(Outbox<RbcOutput> out) {
        if (sessions.nextDeadlineMs() <= contacts.nextDeadlineMs()) {
            sessions.muteEarliest(out);
        } else {
            contacts.expire(out);
        }
    }

    private void hear(RbcInput.FromTrain message, Outbox<RbcOutput> out) {
        sessions.hear(message, out).ifPresent(train -> answer(train, message, out));
    }

    private void learn(String id, boolean free) {
        int block = blocks.stretches().indexOf(id);
        if (block >= 0 && blocks.setFree(block, free) && free) {
            claims.turnedFree(block);
        }
    }

    private void answer(KnownTrain train, RbcInput.FromTrain message, Outbox<RbcOutput> out) {
        if (message instanceof RbcInput.Report report) {
            locate(train, report.report(), out);
        } else if (message instanceof RbcInput.TrackAheadFree) {
            train.connectedAt().ifPresent(position -> train.blockSeenFree = OptionalInt.of(blocks.reachedBy(position)));
            authorities.extend(train, out);
        } else if (message instanceof RbcInput.OnSightRequest) {
            authorities.grantOnSight(train, out);
        } else if (message instanceof RbcInput.AuthorityRequest) {
            authorities.repeat(train, out);
        } else if (message instanceof RbcInput.StartOfMission) {
            authorities.withdraw(train, "start of mission", out);
        } else if (message instanceof RbcInput.EndOfMission) {
            authorities.withdraw(train, "end of mission", out);
        }
    }

    private void locate(KnownTrain train, PositionReport position, Outbox<RbcOutput> out) {
        if (train.position != null && train.position.heading() != position.heading()) {
            authorities.withdraw(train, "the train has changed ends", out);
        }
        train.position = position;
        train.located = true;
        claims.update(train, position);
        authorities.extend(train, out);
    }
}
