package org.signalbench.steps.interlocking;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.signalbench.reports.chart.Tone;
import org.signalbench.reports.text.Numbers;
import org.signalbench.steps.diagram.TrackDiagram;
import org.signalbench.steps.diagram.TrackView;
import org.signalbench.sut.hardware.Detection;
import org.signalbench.sut.hardware.PointMachines;
import org.signalbench.sut.interlocking.InterlockingOutput;
import org.signalbench.sut.interlocking.SignalUse;
import org.signalbench.sut.interlocking.TransitState;
import org.signalbench.sut.routes.Route;
import org.signalbench.sut.routes.RoutePlan;
import org.signalbench.sut.routes.RouteWalk;
import org.signalbench.sut.track.End;
import org.signalbench.sut.track.Lie;
import org.signalbench.sut.track.Track;

/** The track diagram of a signal box as it stands: locked paths, occupied zones, points and signals. */
final class BoxDiagram implements TrackView {
    private static final Map<Tone, String> LEGEND =
            Map.of(Tone.BLUE, "locked", Tone.RED, "shows occupied", Tone.PURPLE, "transit blocked");
    private static final int MAX_REMARKS = 12;

    private final Track track;
    private final Map<String, Route> routes;
    private final Indications panel;
    private final PointMachines points;
    private final Detection detection;
    private final Map<String, Route> lastFormedOver = new HashMap<>();

    BoxDiagram(Track track, RoutePlan plan, Indications panel, PointMachines points, Detection detection) {
        this.track = track;
        this.routes = plan.routes().stream().collect(Collectors.toMap(Route::id, route -> route));
        this.panel = panel;
        this.points = points;
        this.detection = detection;
    }

    /** A transit outlives its route, so the way that it locks is remembered from when the route formed. */
    void see(InterlockingOutput message) {
        if (message instanceof InterlockingOutput.RouteStatus status
                && status.state().isLocked()) {
            Optional.ofNullable(routes.get(status.route()))
                    .ifPresent(route -> route.detection().forEach(zone -> lastFormedOver.put(zone, route)));
        }
    }

    String toSvg(long nowMs) {
        List<String> remarks = Stream.concat(
                        panel.routes().stream().map(Wording::of),
                        panel.signals().stream()
                                .filter(signal -> signal.use() != SignalUse.UNUSED)
                                .map(Wording::of))
                .limit(MAX_REMARKS)
                .toList();
        String title = track.layout().name() + " at " + Numbers.seconds(nowMs) + ", when the scenario stopped";
        return TrackDiagram.draw(track, this, title, LEGEND, remarks);
    }

    @Override
    public Tone toneOf(End port, String zone) {
        if (detection.showsOccupied(zone)) {
            return Tone.RED;
        }
        if (panel.hasTransit(zone, TransitState.BLOCKED)) {
            return Tone.PURPLE;
        }
        return panel.hasTransit(zone, TransitState.TAKEN) && isOnLockedWay(port, zone) ? Tone.BLUE : Tone.GREY;
    }

    private boolean isOnLockedWay(End port, String zone) {
        Route route = lastFormedOver.get(zone);
        return route == null
                || RouteWalk.of(track, route).passages().stream()
                        .anyMatch(passage ->
                                passage.entry().equals(port) || passage.exit().equals(port));
    }

    @Override
    public Optional<Lie> lieOf(String point) {
        return points.detected(point);
    }

    @Override
    public Tone toneOfSignal(String signal) {
        return BoxTimeline.toneOf(panel.signal(signal).aspect());
    }
}
