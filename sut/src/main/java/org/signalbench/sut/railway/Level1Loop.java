package org.signalbench.sut.railway;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.Chainage;
import org.signalbench.sut.hardware.Lookout;
import org.signalbench.sut.hardware.Train;
import org.signalbench.sut.routes.Barrier;
import org.signalbench.sut.routes.Route;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Signal;
import org.signalbench.sut.track.Stretches;
import org.signalbench.sut.track.Way;

/** How far the continuous loop of level 1 lets one train run: over free TTDs, and past signals at proceed. */
final class Level1Loop {
    static final double REACH_M = 3_000;

    private final EquippedTrain.Surroundings line;
    private final Train train;
    private final Chainage chainage;
    private final Heading heading;

    /** The routes that the train has been let into, by where it enters them in its own metres. */
    private final NavigableMap<Double, Route> routes = new TreeMap<>();

    Level1Loop(EquippedTrain.Surroundings line, Train train, Chainage chainage) {
        this.line = line;
        this.train = train;
        this.chainage = chainage;
        heading = chainage.heading();
    }

    /** In the train's own metres. The TTDs up to there are kept from other trains. */
    double reserveFrom(double frontM) {
        routes.tailMap(frontM, true).clear();
        Map.Entry<Double, Route> entered = routes.lastEntry();
        Route route = entered == null ? null : entered.getValue();
        double atM = chainage.convert(frontM);
        Barrier barrier =
                Barrier.after(line.track(), way(), heading, Math.nextAfter(atM, heading.ahead(atM, -1)), route);
        while (heading.distanceM(barrier.atM(), freeToM(atM)) >= 0) {
            route = routePast(barrier.signal(), route);
            if (route == null) {
                return reserve(atM, barrier.atM());
            }
            line.trackside()
                    .turnOff(
                            train.id(), Objects.requireNonNull(barrier.signal()).section(), route.points());
            routes.put(chainage.convert(barrier.atM()), route);
            barrier = Barrier.after(line.track(), way(), heading, barrier.atM(), route);
        }
        return reserve(atM, freeToM(atM));
    }

    void giveUp() {
        line.trackside().level1().set(train.id(), List.of());
    }

    private @Nullable Route routePast(@Nullable Signal signal, @Nullable Route before) {
        SignalBox box = line.trackside().box();
        if (signal == null || box == null || box.isAtStop(signal.id())) {
            return null;
        }
        return before != null && before.intermediate().contains(signal.id()) ? before : box.routeFrom(signal.id());
    }

    /** Detection cannot tell what else is in the train's own TTD, so there the driver looks. */
    private double freeToM(double frontM) {
        Stretches ttds = way().ttds();
        if (!new Lookout(train, line.fleet(), way()).seesFreeToEndOf(ttds)) {
            return frontM;
        }
        int last = indexAt(frontM);
        while (ttds.contains(last + heading.sign())
                && heading.distanceM(frontM, ttds.get(last).exitM(heading)) < REACH_M
                && isFree(ttds.get(last + heading.sign()).id())) {
            last += heading.sign();
        }
        return ttds.get(last).exitM(heading);
    }

    private boolean isFree(String ttd) {
        return !line.detection().showsOccupied(ttd) && !line.trackside().isGrantedToAnother(ttd, train.id());
    }

    private double reserve(double frontM, double endM) {
        List<String> ttds = new ArrayList<>();
        for (int index = indexAt(endM); (index - indexAt(frontM)) * heading.sign() > 0; index -= heading.sign()) {
            ttds.add(way().ttds().get(index).id());
        }
        line.trackside().level1().set(train.id(), List.copyOf(ttds));
        return chainage.convert(endM);
    }

    private int indexAt(double frontM) {
        Stretches ttds = way().ttds();
        return Math.max(0, Math.min(ttds.size() - 1, ttds.indexOfFront(frontM, heading)));
    }

    private Way way() {
        return line.trackside().wayOf(train.id());
    }
}
