package org.signalbench.sut.hardware;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.signalbench.sut.kernel.Simulation;
import org.signalbench.sut.kernel.Speed;
import org.signalbench.sut.track.Lie;
import org.signalbench.sut.track.Passage;
import org.signalbench.sut.track.Spot;
import org.signalbench.sut.track.Track;

/** Everything on wheels. It moves once a cycle, at a cost that follows the number of trains and not the layout. */
public final class Fleet {
    /** A train cannot be where, or as, it was asked for. */
    public static final class Impossible extends IllegalArgumentException {
        Impossible(String reason) {
            super(reason);
        }
    }

    /** From a train's front to the nearest part of another; negative if the two overlap. */
    public record Gap(Train to, double metres, boolean headOn) {}

    /** {@code headOn} if the part met the front of the train that it now belongs to. */
    public record Coupling(Train part, Train whole, boolean headOn) {}

    /** A harder contact is a collision. */
    public static final Speed COUPLING_SPEED = new Speed(5);

    private static final String PARTY = "track";

    private final Simulation simulation;
    private final Rails rails;
    private final Occupancy occupancy = new Occupancy();
    private final Map<String, Train> trains = new LinkedHashMap<>();
    private final Map<Footprint, Train> byFootprint = new HashMap<>();
    private final List<Train> onTheRails = new ArrayList<>();
    private final List<Runnable> afterMove = new ArrayList<>();
    private final List<Consumer<Train>> newTrainListeners = new ArrayList<>();
    private final List<Consumer<Coupling>> couplingListeners = new ArrayList<>();
    private final Set<Train> coupling = new LinkedHashSet<>();
    private ToDoubleFunction<Train> gradientPermille = train -> 0;

    public Fleet(Simulation simulation, Track track) {
        this.simulation = simulation;
        rails = new Rails(track);
        simulation.eachCycle(this::move);
    }

    /** Says how each point really lies: empty between its positions. Without this, all lie normal. */
    public void followPoints(Function<String, Optional<Lie>> trueLies) {
        rails.followPoints(trueLies);
    }

    /** Says what gradient a train feels, in per mille, uphill positive. Without this, the track is level. */
    public void feelGradients(ToDoubleFunction<Train> permille) {
        gradientPermille = permille;
    }

    /**
     * Tells the listener when a TTD really turns occupied or free. It is called in the middle of a move, so it must not
     * look at the trains.
     */
    public void onOccupancy(BiConsumer<String, Boolean> listener) {
        occupancy.onChange(listener);
    }

    /** Runs the work in each cycle, once all trains have moved. */
    public void afterMove(Runnable work) {
        afterMove.add(work);
    }

    public boolean isOccupied(String ttd) {
        return occupancy.isOccupied(ttd);
    }

    /** Looks under the train, and at least this far ahead of it as the points lie. The other trains cost nothing. */
    public Optional<Gap> gapAhead(Train train, double horizonM) {
        Footprint.Neighbour nearest = train.footprint().nearestWithin(horizonM);
        return nearest == null
                ? Optional.empty()
                : Optional.of(new Gap(
                        Objects.requireNonNull(byFootprint.get(nearest.other())),
                        nearest.gapM(),
                        nearest.other().faces(nearest.met())));
    }

    /** Where the track leads as its points really lie. Empty at a track end, and at a point that lies against it. */
    public Optional<Passage> after(Passage passage) {
        return rails.after(passage);
    }

    /** Tells the listener of each train that there is, and then of each new one. */
    public void forEachTrain(Consumer<Train> listener) {
        newTrainListeners.add(listener);
        trains.values().forEach(listener);
    }

    /** The train becomes a part of the other when its front touches it, at {@link #COUPLING_SPEED} or less. */
    public void coupleOnContact(Train train, Train other) {
        if (train.equals(other)) {
            throw new Impossible("train " + train.id() + " cannot couple to itself");
        }
        train.setCouplingTo(other);
        coupling.add(train);
    }

    public void onCoupling(Consumer<Coupling> listener) {
        couplingListeners.add(listener);
    }

    /** In the order in which they appeared. */
    public Collection<Train> trains() {
        return Collections.unmodifiableCollection(trains.values());
    }

    /** Puts a standing train on the track. It extends backwards from its front; a point that lies against it is refused. */
    public Train place(String id, Spot front, double lengthM, Performance performance) {
        requireNew(id);
        if (!(lengthM > 0)) {
            throw new Impossible("train " + id + " must have a length");
        }
        return add(new Train(id, Footprint.behind(front, lengthM, rails, occupancy), performance));
    }

    /** Parts a train. The rear portion, which is returned, keeps its speed and brakes by itself. */
    public Train split(Train train, double rearLengthM, String rearId) {
        requireNew(rearId);
        if (!(rearLengthM > 0 && rearLengthM < train.lengthM())) {
            throw new Impossible("both portions of train " + train.id() + " must have a length");
        }
        simulation.note(PARTY, "train " + train.id(), "split", "train " + rearId + " is left behind");
        return add(train.detach(rearLengthM, rearId));
    }

    private void requireNew(String id) {
        if (trains.containsKey(id)) {
            throw new Impossible("there is a train " + id + " already");
        }
    }

    private Train add(Train train) {
        trains.put(train.id(), train);
        byFootprint.put(train.footprint(), train);
        onTheRails.add(train);
        newTrainListeners.forEach(listener -> listener.accept(train));
        return train;
    }

    private void move() {
        for (Iterator<Train> each = onTheRails.iterator(); each.hasNext(); ) {
            Train train = each.next();
            if (!train.advance(Simulation.CYCLE_MS, gradientPermille.applyAsDouble(train))) {
                simulation.note(
                        PARTY,
                        "train " + train.id(),
                        "derailed",
                        "at " + train.derailedAt().orElseThrow());
                each.remove();
            }
        }
        if (!coupling.isEmpty()) {
            coupling.removeIf(this::couple);
        }
        // By index, because the work may add more.
        for (int i = 0, count = afterMove.size(); i < count; i++) {
            afterMove.get(i).run();
        }
    }

    private boolean couple(Train train) {
        Gap gap = gapAhead(train, 0).orElse(null);
        if (gap == null || gap.metres() > 0 || !train.isCouplingTo(gap.to())) {
            return false;
        }
        double closingMps = train.dynamics().speedMps()
                + (gap.headOn() ? 1 : -1) * gap.to().dynamics().speedMps();
        // A deeper overlap than one cycle gives comes from the side, or from a collision before.
        double mostMps = COUPLING_SPEED.mps();
        if (closingMps > mostMps || -gap.metres() > mostMps * Simulation.CYCLE_MS / 1000) {
            return false;
        }
        simulation.note(
                PARTY,
                "train " + train.id(),
                "coupled",
                "now a part of train " + gap.to().id());
        train.becomePartOf(gap.to(), gap.headOn());
        trains.remove(train.id());
        onTheRails.remove(train);
        couplingListeners.forEach(listener -> listener.accept(new Coupling(train, gap.to(), gap.headOn())));
        return true;
    }
}
