package org.signalbench.steps.explore.vss;

import java.util.stream.Stream;
import org.signalbench.steps.explore.search.Variable;
import org.signalbench.steps.explore.search.World;

/**
 * A train in a search. It moves in half steps: at {@code 2v} it straddles the border into VSS {@code v}, and at {@code
 * 2v + 1} it stands inside that VSS. VSS -1 is the track before the line, and the one after the last is that beyond it.
 */
final class Vehicle {
    static final int ABSENT = -2;
    static final int WAITING = -1;

    final String name;

    /** Whether it reports after each move and each tick. */
    final boolean reliable;

    /** Declared disconnected, or between missions. It gets no further authority until it reports. */
    final Variable silenced;

    final Variable onSight;
    private final Variable place;
    private final Variable reported;
    private final Variable end;

    Vehicle(World world, String name, boolean reliable, int vssCount) {
        this.name = name;
        this.reliable = reliable;
        silenced = world.variable(1);
        onSight = world.variable(1);
        place = world.variable(2 * vssCount + 1 - ABSENT);
        reported = world.variable(vssCount + 1);
        end = world.variable(vssCount + 1);
    }

    static int frontAt(int place) {
        return Math.floorDiv(place, 2);
    }

    static boolean covers(int place, int vss) {
        return place != ABSENT && (frontAt(place) == vss || frontAt(place - 1) == vss);
    }

    int place() {
        return place.get() + ABSENT;
    }

    void moveTo(int to) {
        place.set(to - ABSENT);
    }

    /** The VSS of its front in its last report. */
    int reported() {
        return reported.get() - 1;
    }

    void noteReport() {
        reported.set(frontAt(place()) + 1);
        silenced.set(false);
    }

    /** The last VSS that it may enter. */
    int end() {
        return end.get() - 1;
    }

    void allowTo(int vss, boolean isOnSight) {
        end.set(vss + 1);
        onSight.set(isOnSight);
    }

    /** Whether it may have entered the VSS since its last report, so that nobody else is given it. */
    boolean reserves(int vss) {
        return reported() < vss && vss <= end();
    }

    void vanish() {
        Stream.of(silenced, onSight, place, reported, end).forEach(variable -> variable.set(0));
    }
}
