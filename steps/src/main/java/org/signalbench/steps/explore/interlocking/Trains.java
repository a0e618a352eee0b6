package org.signalbench.steps.explore.interlocking;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.signalbench.steps.explore.interlocking.Cells.Cell;
import org.signalbench.steps.explore.search.Line;
import org.signalbench.steps.explore.search.Probe;
import org.signalbench.steps.explore.search.Variable;
import org.signalbench.steps.explore.search.World;
import org.signalbench.sut.interlocking.InterlockingInput;
import org.signalbench.sut.routes.Route;
import org.signalbench.sut.routes.WheelDetector;

/** Trains that obey signals and nothing else. Each is put on the track before a signal, and taken off before one. */
final class Trains {
    private final World world;
    private final Station station;
    private final Cells cells;
    private final Wiring wiring;
    private final List<WheelDetector> detectors;
    private final List<Probe<?, ?>.Stimulus> hits = new ArrayList<>();

    Trains(World world, Station station, Wiring wiring, List<WheelDetector> detectors) {
        this.world = world;
        this.station = station;
        this.wiring = wiring;
        this.detectors = detectors;
        cells = station.cells;
        detectors.forEach(detector -> hits.add(wiring.input(new InterlockingInput.WheelHit(detector.id()))));
    }

    void allowMoves() {
        Set<String> entries = station.routes.stream().map(Route::entry).collect(Collectors.toSet());
        for (Cell cell : cells.all) {
            if (cell.signals.stream().map(cells.signals::get).anyMatch(entries::contains)
                    && cell.point == Cells.NO_POINT) {
                int[] section = cells.of(cell.passage).stream()
                        .mapToInt(part -> part.zone)
                        .toArray();
                allow(() -> arrive(cell, section));
            }
        }
        IntStream.range(0, station.fronts.length).forEach(train -> {
            allow(() -> station.fronts[train].isSet() && advance(train));
            allow(() -> station.fronts[train].isSet() && takeOff(train));
        });
    }

    // A false clear lasts no time, so no train moves during it.
    private void allow(World.Move move) {
        world.allow(() -> !station.has(Station.Trouble.FALSE_CLEAR) && move.make() && sort());
    }

    private boolean arrive(Cell cell, int[] section) {
        int last = station.fronts.length - 1;
        if (station.fronts[last].isSet()) {
            return false;
        }
        for (int zone : section) {
            if (station.hasLockedTransit(zone) || station.isOccupied(zone) || station.isInTheWayOfATrain(zone)) {
                return false;
            }
        }
        world.say(() -> new Line.Comment("A train stands at signal " + cells.signals.get(cell.signals.get(0)) + "."));
        change(cell.zone, () -> station.fronts[last].set(cell.number));
        return true;
    }

    private boolean advance(int train) {
        Variable front = station.fronts[train];
        Variable rear = station.rears[train];
        if (rear.isSet()) {
            change(cells.get(rear.get()).zone, () -> rear.set(0));
            return true;
        }
        Cell from = cells.get(front.get());
        if (from.next.isEmpty() || isHeldIn(from)) {
            return false;
        }
        Cell to = station.choose(from.next);
        boolean onItsWay =
                station.isSetFor(to) && (to.point == Cells.NO_POINT || !station.ticksToRun[to.point].isSet());
        // Whatever would lead to a derailment or a collision has been found as a violation before.
        if (!onItsWay || (to.zone != from.zone && station.isOccupied(to.zone))) {
            return false;
        }
        from.signals.forEach(signal ->
                world.say(() -> new Line.Comment("The train passes signal " + cells.signals.get(signal) + ".")));
        change(to.zone, () -> {
            rear.set(from.number);
            front.set(to.number);
        });
        for (int detector : to.wheelDetectors) {
            world.say(
                    () -> Line.when("wheel detector " + detectors.get(detector).id() + " is hit"));
            if (!station.has(Station.Trouble.DEAD_WHEEL_DETECTOR, detector)) {
                wiring.send(hits.get(detector));
            }
        }
        return true;
    }

    private boolean isHeldIn(Cell cell) {
        for (int signal : cell.signals) {
            if (station.aspects[signal].get() == Station.STOP) {
                return true;
            }
        }
        return false;
    }

    private boolean takeOff(int train) {
        Cell at = cells.get(station.fronts[train].get());
        if (station.rears[train].isSet() || !(at.next.isEmpty() || isHeldIn(at))) {
            return false;
        }
        world.say(() -> new Line.Comment("The train in zone " + cells.zones.get(at.zone) + " is taken off the track."));
        change(at.zone, () -> station.fronts[train].set(0));
        return true;
    }

    private void change(int zone, Runnable movement) {
        boolean wasOccupied = station.isOccupied(zone);
        boolean showedOccupied = station.showsOccupied(zone);
        movement.run();
        if (station.isOccupied(zone) != wasOccupied) {
            world.say(() ->
                    Line.when("zone " + cells.zones.get(zone) + " becomes " + (wasOccupied ? "free" : "occupied")));
            wiring.reportZone(zone, showedOccupied);
        }
    }

    /** Trains have no names, so states that differ only in which is which are one. */
    private boolean sort() {
        for (int i = 1; i < station.fronts.length; i++) {
            for (int j = i; j > 0 && station.fronts[j].get() > station.fronts[j - 1].get(); j--) {
                swap(station.fronts[j], station.fronts[j - 1]);
                swap(station.rears[j], station.rears[j - 1]);
            }
        }
        return true;
    }

    private static void swap(Variable one, Variable other) {
        int kept = one.get();
        one.set(other.get());
        other.set(kept);
    }
}
