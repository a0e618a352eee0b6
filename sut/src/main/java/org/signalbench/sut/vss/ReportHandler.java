package org.signalbench.sut.vss;

import static org.signalbench.sut.vss.VssTimer.MUTE;
import static org.signalbench.sut.vss.VssTimer.WAIT_INTEGRITY;

import java.util.List;
import org.signalbench.sut.etcs.Integrity;
import org.signalbench.sut.etcs.PositionReport;

/** Processes a position report: connection, integrity, then the location. */
final class ReportHandler {
    private final Knowledge knowledge;
    private final Trains trains;
    private final Clockwork clockwork;
    private final Locator locator;
    private final StateMachine machine;

    ReportHandler(Knowledge knowledge, Locator locator, StateMachine machine) {
        this.knowledge = knowledge;
        this.trains = knowledge.trains();
        this.clockwork = knowledge.clockwork();
        this.locator = locator;
        this.machine = machine;
    }

    void handle(PositionReport report, Event event) {
        Train known = trains.find(report.train()).orElse(null);
        if (known != null && isOvertaken(report, known)) {
            event.out.note("report of train " + known.id(), "ignored", "it is older than the last one");
            return;
        }
        if (known != null && locator.canFollow(report, known.location())) {
            follow(known.at(known.location().facing(report.heading())), report, event);
            return;
        }
        if (known != null) {
            // A location cannot move back, so it is given up like that of a train that disconnects.
            knowledge.forgetLocation(known.id());
            machine.giveUp(known, new Event(event.out));
        }
        if (!locator.isOnItsWayOut(report)) {
            follow(
                    new Train(report.train(), true, false, report.trainLengthM(), locator.first(report), 0),
                    report,
                    event);
        }
    }

    /** Whether a later report has arrived first. */
    private boolean isOvertaken(PositionReport report, Train train) {
        long arrivedMs = clockwork.running().deadlineMs(Timer.of(MUTE, train.id())) - clockwork.valueMs(MUTE);
        return train.connected() && report.timeMs() < arrivedMs - train.reportAgeMs();
    }

    private void follow(Train before, PositionReport report, Event event) {
        boolean confirmed = report.integrity() == Integrity.CONFIRMED
                || (report.integrity() == Integrity.CONFIRMED_BY_DRIVER
                        && knowledge.settings().acceptsDriverConfirmation());
        long nowMs = event.out.nowMs();
        event.heard = new Event.Heard(
                report, !before.connected(), confirmed ? report.confirmedRearM() : report.assumedRearM());
        machine.noteOrigin(before, event);
        Train train = machine.moveFront(new Train(
                before.id(),
                true,
                isInteger(before, report, confirmed),
                report.trainLengthM(),
                locator.read(report, before, confirmed && report.leading()),
                nowMs - report.timeMs()));

        clockwork.restart(MUTE, train.id(), nowMs);
        knowledge.propagation().connected(train.id(), event);
        if (!train.integer()) {
            clockwork.running().stop(Timer.of(WAIT_INTEGRITY, train.id()));
        } else if (confirmed) {
            clockwork.restart(WAIT_INTEGRITY, train.id(), nowMs);
            knowledge.propagation().integrityConfirmed(train, event);
        }
        if (!before.connected()) {
            machine.touch(trains.authoritySpan(train));
        }
        machine.process(List.of(train.id()), event);
        // Started last, or the change to ambiguous that comes with the loss would stop the timer again.
        if (before.integer() && !train.integer()) {
            knowledge.propagation().integrityLost(before, train.location().span(), event);
        }
    }

    /** 3.5. A wait integrity timer that was stopped counts as expired. */
    private boolean isInteger(Train before, PositionReport report, boolean confirmed) {
        return report.trainLengthM() == before.lengthM()
                && report.integrity() != Integrity.LOST
                && (confirmed || clockwork.running().isRunning(Timer.of(WAIT_INTEGRITY, before.id())));
    }
}
