package org.signalbench.sut.hardware;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.signalbench.sut.kernel.Simulation;
import org.signalbench.sut.track.Lie;

/** The points as they really are. Each takes time to throw, and can jam or lose its detection. */
public final class PointMachines {
    public static final long STANDARD_THROW_MS = 4_000;

    private static final String PARTY = "point machine";

    private static final class Machine {
        final String id;
        Lie order;
        /** How far the blades are from the ordered side. */
        long leftMs;

        boolean jammed;
        long countedToMs;
        boolean detectionLost;
        Optional<Lie> shown;

        Machine(String id, Lie lie) {
            this.id = id;
            order = lie;
            shown = Optional.of(lie);
        }
    }

    private final Simulation simulation;
    private final long throwMs;
    private final Map<String, Machine> machines = new HashMap<>();
    private final List<Machine> moving = new ArrayList<>();
    private final List<BiConsumer<String, Optional<Lie>>> receivers = new ArrayList<>();
    private final List<Consumer<String>> whenMoving = new ArrayList<>();

    /** A throw ends at the first cycle by which the motor has run for {@code throwMs}. */
    public PointMachines(Simulation simulation, Map<String, Lie> lies, long throwMs) {
        this.simulation = simulation;
        this.throwMs = throwMs;
        lies.forEach((id, lie) -> machines.put(id, new Machine(id, lie)));
        simulation.eachCycle(this::move);
    }

    /** The receiver is told each change in what a point's contacts show: a position, or none. */
    public void onDetection(BiConsumer<String, Optional<Lie>> receiver) {
        receivers.add(receiver);
    }

    /** The listener is told when the blades of a point really start to move. */
    public void onMoving(Consumer<String> listener) {
        whenMoving.add(listener);
    }

    /** Empty between the two positions. */
    public Optional<Lie> trueLie(String point) {
        Machine machine = machine(point);
        if (machine.leftMs == 0) {
            return Optional.of(machine.order);
        }
        return machine.jammed && machine.leftMs == throwMs ? Optional.of(machine.order.opposite()) : Optional.empty();
    }

    public Optional<Lie> detected(String point) {
        return machine(point).shown;
    }

    /** A point on its way turns back from where it is. */
    public void drive(String point, Lie lie) {
        Machine machine = machine(point);
        if (machine.order != lie) {
            machine.order = lie;
            machine.leftMs = throwMs - machine.leftMs;
            update(machine);
        }
    }

    /** The blades stay where they are. */
    public void jam(String point) {
        change(point, "jammed", "fault", machine -> machine.jammed = true);
    }

    public void loseDetection(String point) {
        change(point, "detection lost", "fault", machine -> machine.detectionLost = true);
    }

    /** Ends both faults. The blades go on to the side that was last ordered. */
    public void repair(String point) {
        change(point, "working", "repair", machine -> {
            machine.jammed = false;
            machine.detectionLost = false;
        });
    }

    private void change(String point, String state, String cause, Consumer<Machine> change) {
        simulation.note(PARTY, point, state, cause);
        change.accept(machine(point));
        update(machine(point));
    }

    private void move() {
        for (Machine machine : List.copyOf(moving)) {
            long ranMs = simulation.nowMs() - machine.countedToMs;
            machine.leftMs = Math.max(0, machine.leftMs - ranMs);
            update(machine);
        }
    }

    private void update(Machine machine) {
        machine.countedToMs = simulation.nowMs();
        boolean runs = machine.leftMs > 0 && !machine.jammed;
        if (!runs) {
            moving.remove(machine);
        } else if (!moving.contains(machine)) {
            moving.add(machine);
            whenMoving.forEach(listener -> listener.accept(machine.id));
        }
        Optional<Lie> reading = machine.detectionLost ? Optional.empty() : trueLie(machine.id);
        if (!reading.equals(machine.shown)) {
            machine.shown = reading;
            simulation.perform(() -> receivers.forEach(receiver -> receiver.accept(machine.id, reading)));
        }
    }

    private Machine machine(String point) {
        return Objects.requireNonNull(machines.get(point), () -> "there is no point " + point);
    }
}
