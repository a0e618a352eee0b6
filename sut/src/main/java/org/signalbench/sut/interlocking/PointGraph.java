package org.signalbench.sut.interlocking;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.interlocking.Hold.Reason;
import org.signalbench.sut.kernel.Memory;
import org.signalbench.sut.track.Lie;

/** GRAPHE_COMMANDE_AG (3.2): the control of one point or double slip, and its blocking. */
final class PointGraph {
    private static final List<Optional<Lie>> POSITIONS =
            List.of(Optional.empty(), Optional.of(Lie.NORMAL), Optional.of(Lie.REVERSE));

    private final String id;
    private final List<Zone> zones;
    private final StoredCommands stored;
    private final Publisher out;
    private final Memory.Choice<Optional<Lie>> control;
    private final Memory.Choice<Optional<Lie>> detected;
    private final Memory.Flag blocked;

    PointGraph(String id, List<Zone> zones, Box box) {
        this.id = id;
        this.zones = zones;
        stored = box.stored();
        out = box.out();
        control = box.memory().choice(POSITIONS);
        detected = box.memory().choice(POSITIONS);
        blocked = box.memory().flag();
        report(box.config().pointsDetected().get(id));
    }

    String id() {
        return id;
    }

    boolean isControlledTo(Lie lie) {
        return control.get().orElse(null) == lie;
    }

    /** CONTROLE_POSITION. A control that has no position yet starts from the detected one. */
    void report(@Nullable Lie lie) {
        detected.set(Optional.ofNullable(lie));
        if (control.get().isEmpty()) {
            control.set(detected.get());
        }
    }

    void addMissingDetection(Holds holds) {
        holds.addIf(!detected.get().equals(control.get()), Reason.POINT_DETECTION, id);
    }

    void block(boolean on) {
        out.send(new InterlockingOutput.Accepted(), "3.2 point blocking");
        blocked.set(on);
    }

    void moveByHand(Lie lie) {
        Holds holds = new Holds();
        addLocks(lie, holds);
        if (out.accepts(holds, "3.2 point command")) {
            drive(lie, "3.2 commanded by the signaller");
        }
    }

    /** DEMAND_CAG (3.2.1.1). */
    void serveDemand() {
        RouteGraph oldest = oldestAsking();
        Lie lie = oldest == null ? null : oldest.asks(this);
        if (lie != null && !isControlledTo(lie)) {
            Holds holds = new Holds();
            addLocks(lie, holds);
            if (holds.isEmpty()) {
                drive(lie, "3.2.1.1 demanded by a commanded route");
            }
        }
    }

    /** What keeps the control from moving to this side: BLOCAGE_CAG, ENCLENCHEMENT_CAG (3.2.1.2), an older demand. */
    void addLocks(Lie lie, Holds holds) {
        holds.addIf(blocked.get(), Reason.POINT_BLOCKED, id);
        for (Zone zone : zones) {
            zone.addOccupation(holds);
            zone.addTransits(null, holds);
        }
        RouteGraph oldest = oldestAsking();
        if (oldest != null) {
            holds.addIf(oldest.asks(this) != lie, Reason.OLDER_COMMAND, oldest.id());
        }
    }

    private @Nullable RouteGraph oldestAsking() {
        for (int place = 0; place < stored.size(); place++) {
            if (stored.get(place).asks(this) != null) {
                return stored.get(place);
            }
        }
        return null;
    }

    private void drive(Lie lie, String rule) {
        control.set(Optional.of(lie));
        out.send(new InterlockingOutput.DrivePoint(id, lie), rule);
    }
}
