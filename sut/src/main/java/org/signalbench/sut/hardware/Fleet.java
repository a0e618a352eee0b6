package org.signalbench.sut.hardware;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.signalbench.sut.kernel.Simulation;
import org.signalbench.sut.track.Lie;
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
    public record Gap(Train to, double metres) {}

    private static final String PARTY = "track";

    private final Simulation simulation;
    private final Rails rails;
    private final Occupancy occupancy = new Occupancy();
    private final Map<String, Train> trains = new LinkedHashMap<>();
    private final Map<Footprint, Train> byFootprint = new HashMap<>();
    private final List<Train> onTheRails = new ArrayList<>();
    private final List<Runnable> afterMove = new ArrayList<>();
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
        return Optional.ofNullable(train.footprint().nearestWithin(horizonM))
                .map(nearest -> new Gap(Objects.requireNonNull(byFootprint.get(nearest.other())), nearest.gapM()));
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
        // By index, because the work may add more.
        for (int i = 0, count = afterMove.size(); i < count; i++) {
            afterMove.get(i).run();
        }
    }
}
