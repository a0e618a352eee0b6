package org.signalbench.sut.vss;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.signalbench.sut.etcs.VssState;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Stretches;
import org.signalbench.sut.track.Track;
import org.signalbench.sut.track.Way;

/** The VSSs and TTDs of the way: where they lie, and their states. */
final class Line {
    private final Way way;
    private final Span extent;
    private final VssState[] states;
    private final Boolean[] ttdsOccupied;

    Line(VssConfig config) {
        way = new Track(config.layout()).mainWay();
        extent = new Span(0, way.vss().size() - 1);
        states = way.vss().all().stream()
                .map(vss -> config.start().sections().getOrDefault(vss.id(), VssState.UNKNOWN))
                .toArray(VssState[]::new);
        Set<String> free =
                config.settings().usesTtd() ? Set.copyOf(config.start().freeTtds()) : Set.of();
        ttdsOccupied =
                way.ttds().all().stream().map(ttd -> !free.contains(ttd.id())).toArray(Boolean[]::new);
    }

    Stretches vss() {
        return way.vss();
    }

    Stretches ttds() {
        return way.ttds();
    }

    Span extent() {
        return extent;
    }

    int ttdOf(int vss) {
        return way.ttdOf(vss);
    }

    Span ttdsOf(Span vss) {
        return vss.isEmpty() ? Span.EMPTY : new Span(ttdOf(vss.low()), ttdOf(vss.high()));
    }

    Span vssOf(int ttd) {
        return new Span(way.firstVssOf(ttd), way.lastVssOf(ttd));
    }

    /** All VSSs that share this one's TTD. */
    Span wholeTtdOf(int vss) {
        return vssOf(ttdOf(vss));
    }

    /** Whether a train with this heading gets there only by running off the end of the line. */
    boolean isBeyondEnd(int vss, Heading heading) {
        return vss == extent.last(heading) + heading.sign();
    }

    VssState state(int vss) {
        return states[vss];
    }

    void setState(int vss, VssState state) {
        states[vss] = state;
    }

    boolean isOccupied(int ttd) {
        return ttdsOccupied[ttd];
    }

    void setOccupied(int ttd, boolean occupied) {
        ttdsOccupied[ttd] = occupied;
    }

    /** False where there is no VSS [5.1.1.7]. */
    boolean isOnOccupiedTtd(int vss) {
        return extent.contains(vss) && isOccupied(ttdOf(vss));
    }

    List<VssState> states() {
        return List.of(states);
    }

    List<Boolean> ttdsOccupied() {
        return List.of(ttdsOccupied);
    }

    void restore(VssSnapshot snapshot) {
        Arrays.setAll(states, snapshot.sections()::get);
        Arrays.setAll(ttdsOccupied, snapshot.ttdsOccupied()::get);
    }
}
