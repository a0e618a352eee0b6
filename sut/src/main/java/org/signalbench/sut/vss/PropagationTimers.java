package org.signalbench.sut.vss;

import static org.signalbench.sut.vss.VssTimer.DISCONNECT_PROPAGATION;
import static org.signalbench.sut.vss.VssTimer.GHOST_TRAIN_PROPAGATION;
import static org.signalbench.sut.vss.VssTimer.INTEGRITY_LOSS_PROPAGATION;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.VssState;

/** The three timers after which "unknown" spreads [3.4.2]. */
final class PropagationTimers {
    private final Line line;
    private final Trains trains;
    private final Clockwork clockwork;
    private final Map<Timer, Set<Timer.Cause>> causesByTimer = new HashMap<>();
    private final Map<Timer.Cause, Set<Timer>> timersByCause = new HashMap<>();

    PropagationTimers(Line line, Trains trains, Clockwork clockwork) {
        this.line = line;
        this.trains = trains;
        this.clockwork = clockwork;
    }

    void disconnected(Train train, Span vss, Event event) {
        start(disconnection(train.id()), vss, "3.4.2.2", event);
    }

    void connected(String train, Event event) {
        remove(disconnection(train), "3.4.2.2 connected again", event);
    }

    private static Timer.Cause disconnection(String train) {
        return new Timer.Cause(DISCONNECT_PROPAGATION, train, 0);
    }

    /** {@code train} is as it was while it was integer. */
    void integrityLost(Train train, Span vss, Event event) {
        start(integrityLoss(train), vss, "3.4.2.4", event);
    }

    /** Counts only with the length that the train had before the loss: the front portion of a split does not. */
    void integrityConfirmed(Train train, Event event) {
        remove(integrityLoss(train), "3.4.2.4 integrity confirmed again", event);
    }

    private static Timer.Cause integrityLoss(Train train) {
        return new Timer.Cause(INTEGRITY_LOSS_PROPAGATION, train.id(), train.lengthM());
    }

    void ghostDetected(int ttd, Event event) {
        clockwork.start(Timer.at(GHOST_TRAIN_PROPAGATION, ttd), "3.4.2.3", event);
    }

    /** The ghost has moved on, so its timer expires at once. */
    void ttdCleared(int ttd, Event event) {
        Timer ghost = Timer.at(GHOST_TRAIN_PROPAGATION, ttd);
        if (clockwork.running().isRunning(ghost)) {
            clockwork.running().start(ghost, event.out.nowMs());
        }
    }

    void changed(int vss, Transition by, Event event) {
        if (by.to() == VssState.UNKNOWN) {
            trains.authorisedOn(vss).stream()
                    .filter(train -> !train.connected())
                    .forEach(train -> disconnected(train, Span.of(vss), event));
            return;
        }
        stop(Timer.at(INTEGRITY_LOSS_PROPAGATION, vss), by.label(), event);
        // A silent train that clears its TTD is still somewhere ahead: scenario 6 lets this timer expire.
        if (by != Transition.T4A) {
            stop(Timer.at(DISCONNECT_PROPAGATION, vss), by.label(), event);
        }
    }

    Event.Expiry expired(Timer timer) {
        forgetCauses(timer);
        boolean ghost = timer.kind() == GHOST_TRAIN_PROPAGATION;
        Span origin = ghost ? line.vssOf(timer.place()) : Span.of(timer.place());
        IntPredicate clear = vss -> (ghost ? line.extent().contains(vss) : line.isOnOccupiedTtd(vss))
                && (line.state(vss) == VssState.FREE || line.state(vss) == VssState.UNKNOWN);
        int low = origin.low();
        while (clear.test(low - 1)) {
            low--;
        }
        int high = origin.high();
        while (clear.test(high + 1)) {
            high++;
        }
        return new Event.Expiry(timer.kind(), origin, new Span(low, high));
    }

    /** A timer that is running goes on, for one more cause [3.4.2.1.4]. */
    private void start(Timer.Cause cause, Span where, String rule, Event event) {
        where.forEach(vss -> {
            Timer timer = Timer.at(cause.kind(), vss);
            if (!clockwork.running().isRunning(timer)) {
                clockwork.start(timer, rule, event);
            }
            link(timer, cause);
        });
    }

    private void link(Timer timer, Timer.Cause cause) {
        causesByTimer.computeIfAbsent(timer, first -> new HashSet<>()).add(cause);
        timersByCause
                .computeIfAbsent(cause, first -> new TreeSet<>(Timer.ORDER))
                .add(timer);
    }

    private void remove(Timer.Cause cause, String rule, Event event) {
        for (Timer timer : List.copyOf(timersByCause.getOrDefault(cause, Set.of()))) {
            unlink(timer, cause);
            if (!causesByTimer.containsKey(timer)) {
                clockwork.stop(timer, rule, event);
            }
        }
    }

    private void stop(Timer timer, String rule, Event event) {
        if (clockwork.running().isRunning(timer)) {
            clockwork.stop(timer, rule, event);
            forgetCauses(timer);
        }
    }

    private void forgetCauses(Timer timer) {
        List.copyOf(causesByTimer.getOrDefault(timer, Set.of())).forEach(cause -> unlink(timer, cause));
    }

    private void unlink(Timer timer, Timer.Cause cause) {
        causesByTimer.computeIfPresent(timer, (key, causes) -> without(causes, cause));
        timersByCause.computeIfPresent(cause, (key, timers) -> without(timers, timer));
    }

    private static <T> @Nullable Set<T> without(Set<T> set, T member) {
        set.remove(member);
        return set.isEmpty() ? null : set;
    }

    Map<Timer, Set<Timer.Cause>> causes() {
        return causesByTimer.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> Set.copyOf(entry.getValue())));
    }

    void restore(VssSnapshot snapshot) {
        causesByTimer.clear();
        timersByCause.clear();
        snapshot.causes().forEach((timer, causes) -> causes.forEach(cause -> link(timer, cause)));
    }
}
