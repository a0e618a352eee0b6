package org.signalbench.steps.explore.vss;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.signalbench.steps.explore.search.Line;
import org.signalbench.steps.explore.search.Probe;
import org.signalbench.steps.explore.search.Traffic;
import org.signalbench.steps.explore.search.Variable;
import org.signalbench.steps.explore.search.World;
import org.signalbench.sut.etcs.Integrity;
import org.signalbench.sut.etcs.VssState;
import org.signalbench.sut.track.Way;

/** What happens on the line: trains run up it within their authorities, and an RBC gives them what is free. */
final class Operation {
    final List<Vehicle> trains = new ArrayList<>();

    /** The state that the logic has last given for each VSS. */
    final Variable[] sections;

    private final World world;
    private final Way way;
    private final int vssCount;
    private final Messenger logic;

    /** One more than the place of a wagon that has broken away, than the train that lost it, and than a faulty TTD. */
    private final Variable wagon;

    private final Variable parted;
    private final Variable stuck;
    private final Variable[] detected;

    Operation(World world, Way way, Messenger logic, Traffic traffic) {
        this.world = world;
        this.way = way;
        this.logic = logic;
        vssCount = way.vss().size();
        sections = world.variables(vssCount, VssState.values().length - 1);
        detected = world.variables(way.ttds().size(), 1);
        wagon = world.variable(2 * vssCount + 1);
        parted = world.variable(traffic.trains());
        stuck = world.variable(way.ttds().size());
        for (int i = 0; i < traffic.trains(); i++) {
            boolean reliable = !traffic.faults() && i < traffic.trains() - 1;
            trains.add(new Vehicle(world, Character.toString('A' + i), reliable, vssCount));
        }
    }

    void allowMoves(boolean faults, long tickMs, Probe<?, ?>.Stimulus tick) {
        for (Vehicle train : trains) {
            world.allow(() -> train.place() == Vehicle.ABSENT ? approach(train) : advance(train));
            world.allow(() -> extend(train));
            // With no sweeping at all, a VSS that has turned unknown would block the line for ever.
            world.allow(() -> (faults || trains.stream().noneMatch(other -> other.place() > train.place()))
                    && sendOnSight(train));
            world.allow(() -> !train.reliable && report(train, Integrity.CONFIRMED));
            if (faults) {
                world.allow(() -> report(train, Integrity.LOST));
                world.allow(() -> report(train, Integrity.NO_INFORMATION));
                world.allow(() -> endMission(train));
                world.allow(() -> part(train));
            }
        }
        world.allow(() -> {
            world.say(() -> new Line.Wait(tickMs));
            tick.send();
            trains.stream().filter(train -> train.reliable).forEach(train -> report(train, Integrity.CONFIRMED));
            return true;
        });
        if (faults) {
            world.allow(this::removeWagon);
            IntStream.range(0, detected.length).forEach(ttd -> world.allow(() -> failOrRepair(ttd)));
        }
    }

    /** The trains that start on the line, from the first VSS on. The earliest letter is in front. */
    List<Vehicle> linedUp() {
        return IntStream.range(0, Math.min(vssCount, trains.size()))
                .mapToObj(vss -> trains.get(trains.size() - 1 - vss))
                .toList();
    }

    /** Puts those trains there, and returns their names. */
    List<String> lineUp() {
        List<Vehicle> row = linedUp();
        for (int vss = 0; vss < row.size(); vss++) {
            row.get(vss).moveTo(2 * vss + 1);
            row.get(vss).noteReport();
            row.get(vss).allowTo(vss, false);
            sections[vss].set(VssState.OCCUPIED);
            detected[way.ttdOf(vss)].set(true);
        }
        return row.stream().map(train -> train.name).toList();
    }

    boolean isFree(int vss) {
        return sections[vss].is(VssState.FREE);
    }

    boolean showsOccupied(int ttd) {
        return detected[ttd].isSet();
    }

    boolean hasWagonOn(int vss) {
        return wagon.isSet() && Vehicle.covers(wagon.get() - 1, vss);
    }

    /** Whether the wagon's train may have run there since its last report. */
    boolean isWagonProtectedOn(int vss) {
        return parted.isSet() && trains.get(parted.get() - 1).reserves(vss);
    }

    private boolean approach(Vehicle train) {
        if (isTaken(Vehicle.WAITING)) {
            return false;
        }
        train.moveTo(Vehicle.WAITING);
        return report(train, Integrity.CONFIRMED);
    }

    private boolean advance(Vehicle train) {
        int to = train.place() + 1;
        if (Vehicle.frontAt(to) > train.end() || isTaken(to)) {
            return false;
        }
        train.moveTo(to);
        if (!train.reliable) {
            world.say(() -> Line.when("train " + train.name + " is unseen " + logic.describe(to)));
        }
        detect();
        return !train.reliable || report(train, Integrity.CONFIRMED);
    }

    private boolean isTaken(int place) {
        return (wagon.isSet() && wagon.get() - 1 == place) || trains.stream().anyMatch(other -> other.place() == place);
    }

    private boolean report(Vehicle train, Integrity integrity) {
        boolean hasParted = parted.get() == trains.indexOf(train) + 1;
        if (train.place() == Vehicle.ABSENT || (hasParted && integrity == Integrity.CONFIRMED)) {
            return false;
        }
        train.noteReport();
        logic.report(train, integrity);
        if (train.place() > 2 * vssCount) {
            logic.endOfMission(train);
            train.vanish();
            parted.set(hasParted ? 0 : parted.get());
        }
        return true;
    }

    private boolean extend(Vehicle train) {
        if (!isHeard(train) || (train.onSight.isSet() && train.reported() < train.end())) {
            return false;
        }
        int end = train.end();
        while (end < vssCount && (end + 1 == vssCount || (isFree(end + 1) && !isReserved(end + 1)))) {
            end++;
        }
        return end > train.end() && authorise(train, end, false);
    }

    private boolean sendOnSight(Vehicle train) {
        int next = train.end() + 1;
        return isHeard(train)
                && train.reported() == train.end()
                && next < vssCount
                && !isFree(next)
                && !isReserved(next)
                && authorise(train, next, true);
    }

    private static boolean isHeard(Vehicle train) {
        return train.place() != Vehicle.ABSENT && !train.silenced.isSet();
    }

    private boolean isReserved(int vss) {
        return trains.stream().anyMatch(train -> train.reserves(vss));
    }

    private boolean authorise(Vehicle train, int end, boolean onSight) {
        train.allowTo(end, onSight);
        logic.authority(train);
        return true;
    }

    private boolean endMission(Vehicle train) {
        int place = train.place();
        if (!isHeard(train) || place % 2 != 1 || train.reported() != Vehicle.frontAt(place)) {
            return false;
        }
        logic.endOfMission(train);
        train.allowTo(train.reported(), false);
        train.silenced.set(true);
        return true;
    }

    /** A train that straddles a border leaves its last wagon behind it. */
    private boolean part(Vehicle train) {
        int place = train.place();
        if (wagon.isSet() || place < 2 || place % 2 != 0 || isTaken(place - 1)) {
            return false;
        }
        world.say(() -> new Line.Comment("Train " + train.name + " leaves a wagon in "
                + way.vss().get(Vehicle.frontAt(place - 1)).id() + "."));
        wagon.set(place);
        parted.set(trains.indexOf(train) + 1);
        return true;
    }

    private boolean removeWagon() {
        if (!wagon.isSet()) {
            return false;
        }
        world.say(() -> new Line.Comment("The wagon is taken off the track."));
        wagon.set(0);
        parted.set(0);
        detect();
        return true;
    }

    private boolean failOrRepair(int ttd) {
        boolean fails = !stuck.isSet();
        if (!fails && stuck.get() != ttd + 1) {
            return false;
        }
        world.say(() -> new Line.Comment(
                "The detection of " + way.ttds().get(ttd).id() + (fails ? " sticks at occupied." : " is repaired.")));
        stuck.set(fails ? ttd + 1 : 0);
        detect();
        return true;
    }

    private void detect() {
        for (int ttd = 0; ttd < detected.length; ttd++) {
            boolean occupied = stuck.get() == ttd + 1;
            for (int vss = way.firstVssOf(ttd); vss <= way.lastVssOf(ttd) && !occupied; vss++) {
                occupied = hasWagonOn(vss) || trainOn(vss) != null;
            }
            if (occupied != detected[ttd].isSet()) {
                detected[ttd].set(occupied);
                logic.detection(ttd, occupied);
            }
        }
    }

    private @Nullable Vehicle trainOn(int vss) {
        for (Vehicle train : trains) {
            if (Vehicle.covers(train.place(), vss)) {
                return train;
            }
        }
        return null;
    }
}
