package org.signalbench.steps.explore.interlocking;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.signalbench.steps.explore.interlocking.Station.Trouble;
import org.signalbench.steps.explore.search.Line;
import org.signalbench.steps.explore.search.Probe;
import org.signalbench.steps.explore.search.World;
import org.signalbench.sut.interlocking.InterlockingInput;
import org.signalbench.sut.routes.WheelDetector;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Lie;

/** Faults and blockings. Each can begin while there is no other, and end at any time. */
final class Troubles {
    /** Makes a change in the station, and tells the interlocking what it gets to know of it. */
    private interface Change {
        void make(boolean begins, Runnable inStation);
    }

    private final World world;
    private final Station station;
    private final Wiring wiring;
    private final Map<Line, BooleanSupplier> remedies = new LinkedHashMap<>();

    Troubles(World world, Station station, Wiring wiring) {
        this.world = world;
        this.station = station;
        this.wiring = wiring;
    }

    void allowMoves(List<WheelDetector> detectors) {
        IntStream.range(0, station.cells.points.size()).forEach(this::ofPoint);
        IntStream.range(0, station.cells.zones.size()).forEach(this::ofZone);
        for (int i = 0; i < detectors.size(); i++) {
            String name = "wheel detector " + detectors.get(i).id();
            allow(
                    Trouble.DEAD_WHEEL_DETECTOR,
                    i,
                    name + " fails",
                    name + " is repaired",
                    (begins, change) -> change.run());
        }
    }

    /** The step that ends the present trouble, if there is one. */
    Stream<Line> remedy() {
        return remedies.entrySet().stream()
                .filter(remedy -> remedy.getValue().getAsBoolean())
                .map(Map.Entry::getKey);
    }

    private void ofPoint(int point) {
        String id = station.cells.points.get(point);
        allow(
                Trouble.POINT_UNDETECTED,
                point,
                "point " + id + " loses its detection",
                "point " + id + " is repaired",
                (begins, change) -> {
                    Lie showed = station.detected(point);
                    change.run();
                    wiring.reportPoint(point, showed);
                });
        allowBlocking(
                Trouble.POINT_BLOCKED, point, "point " + id, blocked -> new InterlockingInput.BlockPoint(id, blocked));
    }

    private void ofZone(int zone) {
        String id = station.cells.zones.get(zone);
        String name = "the detection of " + id;
        Change reported = (begins, change) -> {
            boolean showed = station.showsOccupied(zone);
            change.run();
            wiring.reportZone(zone, showed);
        };
        allow(Trouble.STUCK_OCCUPIED, zone, name + " sticks at occupied", name + " is repaired", reported);
        allow(Trouble.FALSE_CLEAR, zone, name + " sticks at free", name + " is repaired", reported);
        for (Heading heading : Heading.values()) {
            allowBlocking(
                    Trouble.TRANSIT_BLOCKED,
                    2 * zone + (heading == Heading.UP ? 0 : 1),
                    "the " + heading + " transit of zone " + id,
                    blocked -> new InterlockingInput.BlockTransit(id, heading, blocked));
        }
    }

    private void allowBlocking(Trouble kind, int which, String what, Function<Boolean, InterlockingInput> command) {
        Probe<?, ?>.Stimulus block = wiring.input(command.apply(true));
        Probe<?, ?>.Stimulus unblock = wiring.input(command.apply(false));
        allow(kind, which, "the operator blocks " + what, "the operator unblocks " + what, (begins, change) -> {
            change.run();
            wiring.send(begins ? block : unblock);
        });
    }

    private void allow(Trouble kind, int which, String beginning, String end, Change change) {
        remedies.merge(
                Line.when(end),
                () -> station.has(kind, which),
                (one, other) -> () -> one.getAsBoolean() || other.getAsBoolean());
        world.allow(() -> {
            boolean begins = station.has(Trouble.NONE) && (kind != Trouble.FALSE_CLEAR || station.isOccupied(which));
            if (!begins && !station.has(kind, which)) {
                return false;
            }
            world.say(() -> Line.when(begins ? beginning : end));
            change.make(begins, () -> station.setTrouble(begins ? kind : Trouble.NONE, begins ? which : 0));
            return true;
        });
    }
}
