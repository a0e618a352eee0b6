package org.signalbench.sut.vss;

import org.signalbench.sut.track.Stretches;

/** The parts of the logic's memory, which its handlers share. */
record Knowledge(
        VssSettings settings,
        Line line,
        Trains trains,
        Clockwork clockwork,
        ShadowTimers shadow,
        PropagationTimers propagation) {
    static Knowledge atStart(VssConfig config) {
        Line line = new Line(config);
        Trains trains = new Trains(line);
        Clockwork clockwork = new Clockwork(line, config.settings());
        for (StartingState.KnownTrain known : config.start().trains()) {
            Stretches vss = line.vss();
            Location location =
                    Location.from(known.heading(), vss.indexOf(known.rearVss()), vss.indexOf(known.frontVss()));
            trains.put(new Train(known.train(), true, true, known.lengthM(), location, 0));
            clockwork.restart(VssTimer.MUTE, known.train(), 0);
            clockwork.restart(VssTimer.WAIT_INTEGRITY, known.train(), 0);
        }
        return new Knowledge(
                config.settings(),
                line,
                trains,
                clockwork,
                new ShadowTimers(line, trains, clockwork),
                new PropagationTimers(line, trains, clockwork));
    }

    void forget(String train) {
        forgetLocation(train);
        trains.setAuthority(train, null);
    }

    /** With its waiting timers [3.11.1.2]. */
    void forgetLocation(String train) {
        trains.remove(train);
        clockwork.running().stop(Timer.of(VssTimer.MUTE, train));
        clockwork.running().stop(Timer.of(VssTimer.WAIT_INTEGRITY, train));
    }

    VssSnapshot snapshot(long nowMs) {
        return new VssSnapshot(
                line.states(),
                line.ttdsOccupied(),
                trains.all(),
                trains.authorities(),
                clockwork.running().remainingMs(nowMs),
                propagation.causes());
    }

    void restore(VssSnapshot snapshot, long nowMs) {
        line.restore(snapshot);
        trains.restore(snapshot);
        clockwork.running().restore(snapshot.remainingMs(), nowMs);
        propagation.restore(snapshot);
    }
}
