package org.signalbench.sut.interlocking;

import org.jspecify.annotations.Nullable;
import org.signalbench.sut.kernel.Memory;
import org.signalbench.sut.track.Heading;

/** The variable ZONE, and the two transits of the zone. */
final class Zone {
    private final String id;
    private final Publisher out;
    private final Memory.Flag occupied;
    private final Memory.Timer clearDelay;
    private final TransitGraph up;
    private final TransitGraph down;

    Zone(String id, Box box) {
        this.id = id;
        out = box.out();
        occupied = box.memory().flag();
        occupied.set(box.config().zonesOccupied().contains(id));
        clearDelay = box.memory().timer(box.config().clearDelayMs(), () -> occupied.set(false));
        up = new TransitGraph(this, Heading.UP, box);
        down = new TransitGraph(this, Heading.DOWN, box);
    }

    String id() {
        return id;
    }

    TransitGraph transit(Heading heading) {
        return heading == Heading.UP ? up : down;
    }

    /** Clear is believed only after a delay, so that a track circuit that flickers under a train frees nothing. */
    void report(boolean showsOccupied) {
        if (showsOccupied) {
            occupied.set(true);
            clearDelay.stop();
        } else if (occupied.get()) {
            clearDelay.start(out.nowMs());
        }
    }

    boolean isOccupied() {
        return occupied.get();
    }

    void addOccupation(Holds holds) {
        holds.addIf(occupied.get(), Hold.Reason.ZONE_OCCUPIED, id);
    }

    /** {@code asking} is not held back by what its own last train has left. */
    void addTransits(@Nullable RouteGraph asking, Holds holds) {
        addBlocking(holds);
        up.addChain(asking, holds);
        down.addChain(asking, holds);
    }

    void addBlocking(Holds holds) {
        holds.addIf(up.isBlocked() || down.isBlocked(), Hold.Reason.TRANSIT_BLOCKED, id);
    }
}
