package org.signalbench.sut.rbc;

import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.kernel.Outbox;
import org.signalbench.sut.kernel.Speed;

/**
 * The routes that trains may still run into, which the interlocking must not release. A route is given back once its
 * train is in it, where the transits take over, or is known to stop short of it.
 */
final class RoutesInUse {
    private record Use(KnownTrain train, String route, double signalM) {}

    // The RBC does not know a train's brakes, so it reckons with those of a poor goods train.
    private static final double TRACTION_MPS2 = 0.5;
    private static final double BUILD_UP_S = 15;
    private static final double BRAKING_MPS2 = 0.3;
    private static final double FRESH_S = 3;

    private final Set<Use> uses = new LinkedHashSet<>();

    void add(KnownTrain train, String route, double signalM, Outbox<RbcOutput> out) {
        if (!isInUse(route)) {
            out.send(new RbcOutput.RouteInUse(train.id, route, true), "a train is let into the route");
        }
        uses.add(new Use(train, route, signalM));
    }

    void review(KnownTrain train, Outbox<RbcOutput> out) {
        if (!uses.isEmpty()) {
            drop(use -> use.train().equals(train) && isEntered(use), "the train has entered the route", out);
            drop(
                    use -> use.train().equals(train)
                            && isCutOff(use)
                            && train.authorityReceived
                            && stopsShort(use, out.nowMs()),
                    "the train stops short of the route",
                    out);
        }
    }

    /** Whether a route waits for the train to say that its shorter authority has arrived. */
    boolean awaitsWordFrom(KnownTrain train) {
        return !uses.isEmpty()
                && !train.authorityReceived
                && uses.stream().anyMatch(use -> use.train().equals(train) && isCutOff(use));
    }

    void giveUp(KnownTrain train, Outbox<RbcOutput> out) {
        drop(use -> use.train().equals(train), "the train has given its authority up", out);
    }

    void released(String route, Outbox<RbcOutput> out) {
        drop(use -> use.route().equals(route), "the route is released", out);
    }

    private void drop(Predicate<Use> over, String rule, Outbox<RbcOutput> out) {
        for (Use use : uses.stream().filter(over).toList()) {
            uses.remove(use);
            if (!isInUse(use.route())) {
                out.send(new RbcOutput.RouteInUse(use.train().id, use.route(), false), rule);
            }
        }
    }

    private boolean isInUse(String route) {
        return uses.stream().anyMatch(use -> use.route().equals(route));
    }

    private static boolean isEntered(Use use) {
        PositionReport last = Objects.requireNonNull(use.train().position);
        return last.heading().distanceM(use.signalM(), last.minSafeFrontM()) > 0;
    }

    private static boolean isCutOff(Use use) {
        MovementAuthority held = use.train().authority;
        return held != null && held.heading().distanceM(held.endM(), use.signalM()) >= 0;
    }

    private static boolean stopsShort(Use use, long nowMs) {
        PositionReport last = Objects.requireNonNull(use.train().position);
        double ageS = (nowMs - last.timeMs()) / 1000.0;
        if (last.speedKmh() == 0 && ageS <= FRESH_S) {
            // Its interval may reach past the signal. If the train really does, train detection holds the route.
            return true;
        }
        double speedMps = last.speedKmh() / Speed.KMH_PER_MPS + TRACTION_MPS2 * ageS;
        double wayM = speedMps * (ageS + BUILD_UP_S) + speedMps * speedMps / (2 * BRAKING_MPS2);
        return wayM <= last.heading().distanceM(last.maxSafeFrontM(), use.signalM());
    }
}
