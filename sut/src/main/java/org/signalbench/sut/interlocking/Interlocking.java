package org.signalbench.sut.interlocking;

import static org.signalbench.sut.interlocking.Expansion.named;

import java.util.List;
import org.signalbench.sut.kernel.Explorable;
import org.signalbench.sut.kernel.Outbox;
import org.signalbench.sut.kernel.PackedState;
import org.signalbench.sut.kernel.SubsystemType;
import org.signalbench.sut.kernel.TimedSubsystem;

/** Hands each message to its graph, then lets all graphs react. Rules are named after their clauses in the source. */
public final class Interlocking extends TimedSubsystem<InterlockingInput, InterlockingOutput>
        implements Explorable<InterlockingInput, InterlockingOutput, PackedState> {
    public static final SubsystemType<InterlockingConfig, InterlockingInput, InterlockingOutput> TYPE =
            new SubsystemType<>(
                    "interlocking",
                    InterlockingConfig.class,
                    InterlockingInput.class,
                    InterlockingOutput.class,
                    Interlocking::new);

    private final Box box;
    private final Expansion graphs;
    private final List<AutomaticReleaseGraph> releases;
    private final List<SignalGraph> signals;
    private final List<TransitGraph> transits;
    private final List<PointGraph> points;

    public Interlocking(InterlockingConfig config) {
        box = Box.empty(config, outbox());
        graphs = new Expansion(box);
        releases = graphs.releasesByDetector.values().stream()
                .flatMap(List::stream)
                .toList();
        signals = List.copyOf(graphs.signals.values());
        transits = List.copyOf(graphs.transitsInUse);
        points = List.copyOf(graphs.points.values());
    }

    @Override
    protected void receive(InterlockingInput message, Outbox<InterlockingOutput> out) {
        if (message instanceof InterlockingInput.SetRoute set) {
            RouteGraph route = named(graphs.routes, set.route());
            if (route.command(set.mode())) {
                signals.forEach(signal -> signal.allowAnotherTrain(route));
            }
        } else if (message instanceof InterlockingInput.CancelRoute cancel) {
            named(graphs.routes, cancel.route()).cancel();
        } else if (message instanceof InterlockingInput.StartTimedRelease release) {
            named(graphs.routes, release.route()).startTimedRelease();
        } else if (message instanceof InterlockingInput.MovePoint move) {
            named(graphs.points, move.point()).moveByHand(move.lie());
        } else if (message instanceof InterlockingInput.BlockPoint block) {
            named(graphs.points, block.point()).block(block.blocked());
        } else if (message instanceof InterlockingInput.BlockTransit block) {
            named(graphs.zones, block.zone()).transit(block.heading()).block(block.blocked());
        } else if (message instanceof InterlockingInput.ZoneDetection detection) {
            named(graphs.zones, detection.zone()).report(detection.occupied());
        } else if (message instanceof InterlockingInput.PointDetection detection) {
            named(graphs.points, detection.point()).report(detection.lie());
        } else if (message instanceof InterlockingInput.AuthorityOver authority) {
            named(graphs.routes, authority.route()).setAuthorityStands(authority.stands());
        } else if (message instanceof InterlockingInput.WheelHit hit) {
            named(graphs.releasesByDetector, hit.detector()).forEach(AutomaticReleaseGraph::wheelHit);
        }
        react();
    }

    @Override
    protected long nextDeadlineMs() {
        return box.memory().nextDeadlineMs();
    }

    @Override
    protected void expire(Outbox<InterlockingOutput> out) {
        box.memory().endEarliestTimer();
        react();
    }

    // The order is that of safety: a signal closes before the locking behind it goes, and opens after it is complete.
    private void react() {
        releases.forEach(AutomaticReleaseGraph::step);
        signals.forEach(SignalGraph::noticeTrain);
        signals.forEach(SignalGraph::tell);
        freeTransits();
        points.forEach(PointGraph::serveDemand);
        formRoutes();
    }

    private void freeTransits() {
        boolean anyFreed;
        do {
            anyFreed = false;
            for (TransitGraph transit : transits) {
                anyFreed |= transit.freeIfDue();
            }
        } while (anyFreed);
    }

    private void formRoutes() {
        for (RouteGraph route : box.stored().oldestFirst()) {
            if (route.formIfFree()) {
                signals.forEach(SignalGraph::tell);
            }
        }
        box.stored().oldestFirst().forEach(RouteGraph::tellWhatItWaitsFor);
    }

    @Override
    public PackedState state() {
        return box.memory().state(nowMs());
    }

    @Override
    public void restore(PackedState state) {
        box.memory().restore(state, nowMs());
        box.stored().oldestFirst().forEach(RouteGraph::recall);
        signals.forEach(SignalGraph::recall);
    }
}
