package org.signalbench.sut.vss;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.kernel.Explorable;
import org.signalbench.sut.kernel.Outbox;
import org.signalbench.sut.kernel.SubsystemType;
import org.signalbench.sut.kernel.TimedSubsystem;

/** The VSS logic. It handles each input and expiry to completion, as one event [5.1.1.3]; see {@link Transition}. */
public final class Vss extends TimedSubsystem<VssInput, VssOutput>
        implements Explorable<VssInput, VssOutput, VssSnapshot> {
    public static final SubsystemType<VssConfig, VssInput, VssOutput> TYPE =
            new SubsystemType<>("vss", VssConfig.class, VssInput.class, VssOutput.class, Vss::new);

    private final Knowledge knowledge;
    private final Line line;
    private final Trains trains;
    private final StateMachine machine;
    private final ReportHandler reports;

    public Vss(VssConfig config) {
        knowledge = Knowledge.atStart(config);
        line = knowledge.line();
        trains = knowledge.trains();
        Locator locator = new Locator(line, trains);
        machine = new StateMachine(knowledge, locator);
        reports = new ReportHandler(knowledge, locator, machine);
    }

    @Override
    protected void receive(VssInput message, Outbox<VssOutput> out) {
        Event event = new Event(out);
        if (message instanceof VssInput.Report report) {
            reports.handle(report.report(), event);
        } else if (message instanceof VssInput.Detection detection) {
            detect(line.ttds().indexOf(detection.ttd()), detection.occupied(), event);
        } else if (message instanceof VssInput.Granted granted) {
            changeAuthority(granted.authority().train(), granted.authority(), event);
        } else if (message instanceof VssInput.Withdrawn withdrawn) {
            changeAuthority(withdrawn.train(), null, event);
        } else if (message instanceof VssInput.StartOfMission start) {
            // The next report opens a new session and is no reconnection, so one that is still open has ended.
            endSession(start.train(), event);
        } else if (message instanceof VssInput.EndOfMission end) {
            endSession(end.train(), event);
        } else {
            line.extent()
                    .forEach(vss ->
                            out.send(new VssOutput.Section(line.vss().get(vss).id(), line.state(vss)), "status"));
        }
    }

    private void detect(int ttd, boolean occupied, Event event) {
        if (!knowledge.settings().usesTtd() || !line.ttds().contains(ttd) || line.isOccupied(ttd) == occupied) {
            return;
        }
        line.setOccupied(ttd, occupied);
        Span vss = line.vssOf(ttd);
        machine.touch(vss);
        if (!occupied) {
            knowledge.shadow().ttdCleared(ttd, event);
            knowledge.propagation().ttdCleared(ttd, event);
            // #11B waits for the TTD behind a train to clear.
            Stream.of(ttd - 1, ttd + 1)
                    .flatMap(next -> trains.concerning(next).stream())
                    .forEach(train -> machine.touch(train.location().span()));
        }
        List<Train> moving =
                trains.concerning(ttd).stream().filter(Train::connected).toList();
        for (Train train : moving) {
            machine.noteOrigin(train, event);
            machine.moveFront(train);
        }
        event.turnedOccupied = occupied ? vss : Span.EMPTY;
        if (new Situation(knowledge, event, vss.low()).ghostEntersTtd()) {
            knowledge.propagation().ghostDetected(ttd, event);
        }
        machine.process(moving.stream().map(Train::id).toList(), event);
    }

    private void changeAuthority(String id, @Nullable MovementAuthority authority, Event event) {
        Span before = authoritySpan(id);
        trains.setAuthority(id, authority);
        machine.touch(before.hull(authoritySpan(id)));
        machine.process(List.of(), event);
    }

    private Span authoritySpan(String id) {
        return trains.find(id).map(trains::authoritySpan).orElse(Span.EMPTY);
    }

    private void endSession(String id, Event event) {
        machine.touch(authoritySpan(id));
        Optional<Train> known = trains.find(id);
        knowledge.forget(id);
        known.ifPresent(train -> {
            machine.giveUp(train, event);
            knowledge.propagation().disconnected(train, event.memorised, event);
        });
    }

    @Override
    protected long nextDeadlineMs() {
        return knowledge.clockwork().running().nextDeadlineMs();
    }

    @Override
    protected void expire(Outbox<VssOutput> out) {
        Timer timer = knowledge.clockwork().running().takeEarliest();
        if (timer.over()) {
            return;
        }
        Event event = new Event(out);
        knowledge.clockwork().note(timer, "expired", "3.4", event);
        switch (timer.kind()) {
            case MUTE -> disconnect(trains.find(timer.train()).orElseThrow(), event);
            case SHADOW_A -> knowledge.shadow().timerAExpired(timer, event);
            case DISCONNECT_PROPAGATION, GHOST_TRAIN_PROPAGATION, INTEGRITY_LOSS_PROPAGATION -> propagate(timer, event);
            // The rules only ask whether these are running.
            case WAIT_INTEGRITY, SHADOW_B -> {}
        }
    }

    private void disconnect(Train train, Event event) {
        event.out.send(new VssOutput.Disconnected(train.id()), "3.4.1.2 mute timer expired");
        knowledge.clockwork().running().stop(Timer.of(VssTimer.WAIT_INTEGRITY, train.id()));
        trains.put(train.disconnected());
        machine.touch(trains.authoritySpan(train));
        machine.giveUp(train, event);
        // The VSSs in an authority start their timers as they turn unknown.
        Span authority = trains.authoritySpan(train);
        event.memorised.forEachOutside(
                authority, vss -> knowledge.propagation().disconnected(train, Span.of(vss), event));
    }

    private void propagate(Timer timer, Event event) {
        Event.Expiry expiry = knowledge.propagation().expired(timer);
        event.expiry = expiry;
        machine.touchWithNeighbours(expiry.clearPath());
        machine.process(List.of(), event);
    }

    @Override
    public VssSnapshot state() {
        return knowledge.snapshot(nowMs());
    }

    @Override
    public void restore(VssSnapshot state) {
        knowledge.restore(state, nowMs());
    }
}
