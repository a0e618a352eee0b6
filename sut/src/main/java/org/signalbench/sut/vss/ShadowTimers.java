package org.signalbench.sut.vss;

import static org.signalbench.sut.vss.VssTimer.MUTE;
import static org.signalbench.sut.vss.VssTimer.SHADOW_A;
import static org.signalbench.sut.vss.VssTimer.SHADOW_B;

import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.etcs.VssState;
import org.signalbench.sut.kernel.Timers;

/**
 * The check that nothing follows a train out of a TTD: its clearing and the train's report must come close together
 * [4.5.1.4]. A timer counts only for the train whose run started it [5.1.1.6], which also fixes its direction.
 */
final class ShadowTimers {
    /** The milliseconds that one metre takes at 1 km/h. */
    private static final double MS_PER_METRE_AT_ONE_KMH = 3_600;

    private final Line line;
    private final Trains trains;
    private final Clockwork clockwork;

    ShadowTimers(Line line, Trains trains, Clockwork clockwork) {
        this.line = line;
        this.trains = trains;
        this.clockwork = clockwork;
    }

    /** Starts timer A. Called before any state changes. */
    void ttdCleared(int ttd, Event event) {
        for (Train train : trains.concerning(ttd)) {
            int last = line.vssOf(ttd).last(train.location().heading());
            if (train.isLocatedOn(Span.of(last)) && line.state(last) == VssState.AMBIGUOUS) {
                clockwork.start(Timer.of(SHADOW_A, train.id(), ttd), "3.4.1.4", event);
            }
        }
    }

    /** Starts timer B, less the time since the train's rear passed the border [3.4.1.5.2]. */
    void ambiguousVssLeft(int vss, Event event) {
        Event.Heard heard = event.heard;
        if (heard == null) {
            return;
        }
        PositionReport report = heard.report();
        if (trains.find(report.train()).filter(Train::integer).isPresent()
                && vss == line.wholeTtdOf(vss).last(report.heading())) {
            int ttd = line.ttdOf(vss);
            double ageMs = event.out.nowMs() - report.timeMs();
            double leftMs = clockwork.valueMs(SHADOW_B) - ageMs - msFromBorder(ttd, heard);
            clockwork.start(Timer.of(SHADOW_B, report.train(), ttd), (long) Math.max(0, leftMs), "3.4.1.5", event);
        }
    }

    /** A report that is older than the mute time is of no use, so timer A is remembered for that long. */
    void timerAExpired(Timer timer, Event event) {
        clockwork.running().start(timer.afterExpiry(), event.out.nowMs() + clockwork.valueMs(MUTE));
    }

    boolean timerAWasRunning(int ttd, PositionReport report) {
        Timer timer = Timer.of(SHADOW_A, report.train(), ttd);
        Timers<Timer> running = clockwork.running();
        // With neither of the two, the end is NEVER less the mute time, and no report is that close to it.
        long endMs = running.isRunning(timer)
                ? running.deadlineMs(timer)
                : running.deadlineMs(timer.afterExpiry()) - clockwork.valueMs(MUTE);
        return endMs - clockwork.valueMs(SHADOW_A) <= report.timeMs() && report.timeMs() < endMs;
    }

    boolean rearIsWithinTimerA(int ttd, Event.Heard heard) {
        return msFromBorder(ttd, heard) <= clockwork.valueMs(SHADOW_A);
    }

    boolean timerBIsRunning(int ttd, Train train) {
        return clockwork.running().isRunning(Timer.of(SHADOW_B, train.id(), ttd));
    }

    /** From the end of the TTD to the min safe rear end, at the reported speed. Infinite for a train at rest. */
    private double msFromBorder(int ttd, Event.Heard heard) {
        PositionReport report = heard.report();
        double distanceM = Math.abs(heard.minSafeRearM() - line.ttds().get(ttd).exitM(report.heading()));
        return distanceM == 0 ? 0 : distanceM * MS_PER_METRE_AT_ONE_KMH / report.speedKmh();
    }
}
