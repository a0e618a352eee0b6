package org.signalbench.sut.rbc;

import java.util.List;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.etcs.VssState;
import org.signalbench.sut.kernel.Outbox;
import org.signalbench.sut.kernel.SubsystemType;
import org.signalbench.sut.kernel.TimedSubsystem;
import org.signalbench.sut.track.Itinerary;
import org.signalbench.sut.track.Track;

/** The radio block centre. It hands each message to the part that deals with it, then extends what it can. */
public final class Rbc extends TimedSubsystem<RbcInput, RbcOutput> {
    public static final SubsystemType<RbcConfig, RbcInput, RbcOutput> TYPE =
            new SubsystemType<>("rbc", RbcConfig.class, RbcInput.class, RbcOutput.class, Rbc::new);

    private final RbcConfig.Basis basis;
    private final Track track;
    private final Blocks blocks;
    private final Routes routes;
    private final RoutesInUse inUse = new RoutesInUse();
    private final Claims claims;
    private final Sessions sessions;
    private final Authorities authorities;
    private final Contacts contacts;

    public Rbc(RbcConfig config) {
        basis = config.basis();
        track = new Track(config.layout());
        blocks = new Blocks(basis);
        claims = new Claims(blocks);
        routes = new Routes(track, config.routes(), claims, inUse);
        sessions = new Sessions(config.muteMs(), track.mainWay());
        FreeTrack freeTrack = new FreeTrack(blocks, claims, config.reachM());
        Separation separation =
                basis == RbcConfig.Basis.MOVING_BLOCK ? new MovingBlock(blocks, claims, freeTrack) : freeTrack;
        authorities = new Authorities(claims, freeTrack, separation, routes, inUse);
        contacts = new Contacts(config, sessions, authorities, claims, this::hear);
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
        } else if (message instanceof RbcInput.Detection detection) {
            detect(detection);
        } else if (message instanceof RbcInput.RouteLocking locking) {
            routes.lock(locking.route(), locking.locked());
            if (!locking.locked()) {
                inUse.released(locking.route(), out);
            }
        } else if (message instanceof RbcInput.SignalAspect aspect) {
            show(aspect, out);
        } else if (message instanceof RbcInput.Level1Authority level1) {
            blocks.keepFor(level1.train(), blocksIn(level1.ttds())).forEach(claims::wake);
        } else if (message instanceof RbcInput.Placement placement) {
            place(sessions.train(placement.train()), placement.itinerary(), out);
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

    private void detect(RbcInput.Detection detection) {
        routes.detect(detection.ttd(), detection.occupied());
        if (basis != RbcConfig.Basis.VSS) {
            learn(detection.ttd(), !detection.occupied());
        }
    }

    private void show(RbcInput.SignalAspect aspect, Outbox<RbcOutput> out) {
        if (aspect.proceed()) {
            routes.open(aspect.signal());
        } else {
            routes.close(aspect.signal(), out.nowMs()).ifPresent(train -> authorities.cutBack(train, out));
        }
    }

    private void place(KnownTrain train, Itinerary itinerary, Outbox<RbcOutput> out) {
        authorities.withdraw(train, "the train is on another way", out);
        train.way = track.way(itinerary);
        train.located = false;
        train.wake.forget();
    }

    private List<String> blocksIn(List<String> ttds) {
        return track.layout().elements().stream()
                .flatMap(element -> element.parts().stream())
                .filter(part -> ttds.contains(part.ttd()))
                .map(part -> basis == RbcConfig.Basis.VSS ? part.vss() : part.ttd())
                .toList();
    }

    private void learn(String block, boolean free) {
        if (blocks.setFree(block, free) && free) {
            claims.turnedFree(block);
        }
    }

    private void answer(KnownTrain train, RbcInput.FromTrain message, Outbox<RbcOutput> out) {
        if (message instanceof RbcInput.Report report) {
            locate(train, report.report(), out);
        } else if (message instanceof RbcInput.TrackAheadFree) {
            train.connectedAt().ifPresent(position -> train.blockSeenFree = blocks.nameReachedBy(train, position));
            authorities.extend(train, out);
        } else if (message instanceof RbcInput.AuthorityReceived received) {
            train.authorityReceived |= train.authority != null && train.authority.endM() == received.endM();
            inUse.review(train, out);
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
        if (basis == RbcConfig.Basis.MOVING_BLOCK && train.reserved == null) {
            train.wake.follow(position);
            claims.rearMoved(train, position);
        }
        if (routes.provesNotToHaveEntered(train, position)) {
            authorities.cutBack(train, out);
        } else if (inUse.awaitsWordFrom(train)) {
            authorities.repeat(train, out);
        }
        authorities.extend(train, out);
        inUse.review(train, out);
    }
}
