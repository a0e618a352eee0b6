package org.signalbench.sut.rbc;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.kernel.Outbox;
import org.signalbench.sut.kernel.Speed;
import org.signalbench.sut.routes.Barrier;
import org.signalbench.sut.routes.Route;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Itinerary;
import org.signalbench.sut.track.Signal;
import org.signalbench.sut.track.Stretches;
import org.signalbench.sut.track.Track;
import org.signalbench.sut.track.Way;

/** How far each train's way is locked for it. It ends at a signal at stop, or at a point that no route holds. */
final class Routes {

    /** A signal that a train has been let past, and the route that it had before. */
    private record Passing(
            KnownTrain train, Barrier barrier, @Nullable Route before) {}

    private record Doubt(Passing passing, long closedMs) {}

    private static final class Progress {
        Barrier barrier;

        @Nullable
        Route route;

        Progress(Barrier barrier) {
            this.barrier = barrier;
        }
    }

    // A signal that a train stands right at is still ahead of it.
    private static final double ON_THE_SPOT_M = 0.001;

    // More than a train's traction can give.
    private static final double ACCELERATION_MPS2 = 1.5;

    private final Track track;
    private final Claims claims;
    private final boolean interlocked;
    private final Map<String, Route> byId = new HashMap<>();
    private final Map<String, Route> lockedFrom = new HashMap<>();
    private final Set<String> atProceed = new HashSet<>();
    private final Set<String> occupied = new HashSet<>();
    private final Map<KnownTrain, Progress> progress = new HashMap<>();
    private final Map<String, KnownTrain> waitingAt = new HashMap<>();
    private final Map<String, Passing> passings = new HashMap<>();

    /** The passings of signals that have closed, perhaps behind the train, until a report tells. */
    private final Map<KnownTrain, Doubt> doubts = new HashMap<>();

    private final RoutesInUse inUse;

    Routes(Track track, @Nullable List<Route> routes, Claims claims, RoutesInUse inUse) {
        this.inUse = inUse;
        this.track = track;
        this.claims = claims;
        interlocked = routes != null;
        if (routes != null) {
            routes.forEach(route -> byId.put(route.id(), route));
        }
    }

    void detect(String ttd, boolean isOccupied) {
        if (isOccupied) {
            occupied.add(ttd);
        } else {
            occupied.remove(ttd);
        }
    }

    void lock(String id, boolean locked) {
        Route route = byId.get(id);
        if (route != null && locked) {
            lockedFrom.put(route.entry(), route);
            wake(route.entry());
        } else if (route != null) {
            lockedFrom.remove(route.entry(), route);
        }
    }

    void open(String signal) {
        atProceed.add(signal);
        wake(signal);
    }

    /** Returns the train that has been let past the signal, unless the signal can have closed behind its front. */
    Optional<KnownTrain> close(String signal, long nowMs) {
        atProceed.remove(signal);
        Passing passing = passings.remove(signal);
        if (passing == null) {
            return Optional.empty();
        }
        if (hasEntered(passing.train(), passing.barrier().atM(), nowMs)) {
            doubts.put(passing.train(), new Doubt(passing, nowMs));
            return Optional.empty();
        }
        takeBack(passing);
        return Optional.of(passing.train());
    }

    /** Returns whether the report shows that it was not this train that closed its signal, and so cuts its way short. */
    boolean provesNotToHaveEntered(KnownTrain train, PositionReport position) {
        Doubt doubt = doubts.get(train);
        if (doubt == null || position.timeMs() < doubt.closedMs()) {
            return false;
        }
        doubts.remove(train);
        boolean before = position.heading()
                        .distanceM(
                                position.maxSafeFrontM(),
                                doubt.passing().barrier().atM())
                > 0;
        if (before) {
            takeBack(doubt.passing());
        }
        return before;
    }

    private void takeBack(Passing passing) {
        Progress back = new Progress(passing.barrier());
        back.route = passing.before();
        Heading heading = Objects.requireNonNull(passing.train().position).heading();
        progress.put(passing.train(), back);
        passings.values()
                .removeIf(later -> later.train().equals(passing.train())
                        && heading.distanceM(back.barrier.atM(), later.barrier().atM()) > 0);
        waitingAt.put(Objects.requireNonNull(passing.barrier().signal()).id(), passing.train());
    }

    /** The train has given its authority up, and with it its routes. */
    void release(KnownTrain train) {
        doubts.remove(train);
        if (progress.remove(train) != null) {
            passings.values().removeIf(passing -> passing.train().equals(train));
        }
    }

    /** Infinitely far ahead if nothing bars the way. */
    double lockedToM(KnownTrain train, PositionReport position) {
        Heading heading = position.heading();
        return progress.computeIfAbsent(
                        train,
                        key -> new Progress(next(
                                train.way, heading, heading.ahead(position.minSafeFrontM(), -ON_THE_SPOT_M), null)))
                .barrier
                .atM();
    }

    /** Lets the first train in line past the signal at {@link #lockedToM}, if that shows proceed. */
    boolean pass(KnownTrain train, Heading heading, Outbox<RbcOutput> out) {
        Progress own = Objects.requireNonNull(progress.get(train));
        Signal signal = own.barrier.signal();
        // A train that never heard of a cut can have run past the signal. A route from there is then another train's.
        if (signal == null
                || heading.distanceM(Objects.requireNonNull(train.position).minSafeFrontM(), own.barrier.atM())
                        < -ON_THE_SPOT_M) {
            return false;
        }
        Route route = own.route != null && own.route.intermediate().contains(signal.id())
                ? own.route
                : lockedFrom.get(signal.id());
        if (route == null || !atProceed.contains(signal.id())) {
            waitingAt.put(signal.id(), train);
            return false;
        }
        if (!train.way.lies().entrySet().containsAll(route.points().entrySet())) {
            Itinerary itinerary = Itinerary.turningOff(train.way, signal.section(), route.points());
            train.way = track.way(itinerary);
            out.send(new RbcOutput.Diverted(train.id, itinerary), "route " + route.id());
        }
        passings.put(signal.id(), new Passing(train, own.barrier, own.route));
        inUse.add(train, route.id(), own.barrier.atM(), out);
        own.route = route;
        own.barrier = next(train.way, heading, own.barrier.atM(), route);
        return true;
    }

    private void wake(String signal) {
        KnownTrain waiting = waitingAt.remove(signal);
        if (waiting != null) {
            claims.reconsider(waiting);
        }
    }

    // The last report is some seconds old, so the TTD beyond the signal has to say whether the train has entered.
    private boolean hasEntered(KnownTrain train, double signalM, long nowMs) {
        PositionReport last = Objects.requireNonNull(train.position);
        Heading heading = last.heading();
        double ageS = (nowMs - last.timeMs()) / 1000.0;
        double mostRunM = (last.speedKmh() / Speed.KMH_PER_MPS + ACCELERATION_MPS2 * ageS / 2) * ageS;
        Stretches ttds = train.way.ttds();
        String beyond = Blocks.name(ttds, ttds.indexOfFront(signalM, heading) + heading.sign());
        return heading.distanceM(last.minSafeFrontM(), signalM) < 0
                || (occupied.contains(beyond) && heading.distanceM(last.maxSafeFrontM(), signalM) <= mostRunM);
    }

    private Barrier next(Way way, Heading heading, double afterM, @Nullable Route route) {
        return interlocked ? Barrier.after(track, way, heading, afterM, route) : Barrier.none(heading);
    }
}
