package org.signalbench.steps.interlocking;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.chart.Band;
import org.signalbench.reports.chart.Chart;
import org.signalbench.reports.chart.Marks;
import org.signalbench.reports.chart.Panel;
import org.signalbench.reports.chart.Tone;
import org.signalbench.steps.recording.Timeline;
import org.signalbench.sut.interlocking.Aspect;
import org.signalbench.sut.interlocking.InterlockingConfig;
import org.signalbench.sut.interlocking.InterlockingInput;
import org.signalbench.sut.interlocking.InterlockingOutput;
import org.signalbench.sut.interlocking.RouteMode;
import org.signalbench.sut.interlocking.RouteState;
import org.signalbench.sut.interlocking.SignalUse;
import org.signalbench.sut.interlocking.TransitState;
import org.signalbench.sut.track.Lie;

/** A band for each route, point, transit, zone and signal that did something in the scenario. */
final class BoxTimeline {
    private static final int MAX_BANDS_OF_A_KIND = 24;

    private enum Kind {
        ROUTE,
        POINT,
        TRANSIT,
        ZONE,
        SIGNAL
    }

    private final Map<Kind, Map<String, List<Band.Change>>> bands = new EnumMap<>(Kind.class);
    private final List<Marks.Mark> marks = new ArrayList<>();
    private final InterlockingConfig config;

    private BoxTimeline(InterlockingConfig config) {
        this.config = config;
    }

    static Chart of(Timeline timeline, InterlockingConfig config) {
        BoxTimeline chart = new BoxTimeline(config);
        for (Timeline.Moment moment : timeline.moments()) {
            moment.entry().as(InterlockingInput.class).ifPresent(input -> chart.add(moment.x(), input));
            moment.entry().as(InterlockingOutput.class).ifPresent(output -> chart.add(moment.x(), output));
        }
        List<Panel> panels = new ArrayList<>();
        int leftOut = 0;
        for (Map.Entry<Kind, Map<String, List<Band.Change>>> kind : chart.bands.entrySet()) {
            String noun = kind.getKey().name().toLowerCase(Locale.ROOT);
            kind.getValue().entrySet().stream()
                    .limit(MAX_BANDS_OF_A_KIND)
                    .forEach(band -> panels.add(new Band(noun + " " + band.getKey(), band.getValue())));
            leftOut += Math.max(0, kind.getValue().size() - MAX_BANDS_OF_A_KIND);
        }
        panels.add(new Marks("wheels, refusals", chart.marks));
        String more = leftOut == 0 ? "" : " (" + leftOut + " more are not drawn)";
        return new Chart("Interlocking: routes, points, transits, zones and signals" + more, timeline.axis(), panels);
    }

    static Tone toneOf(Aspect aspect) {
        return switch (aspect) {
            case STOP -> Tone.RED;
            case CAUTION -> Tone.AMBER;
            case CLEAR -> Tone.GREEN;
        };
    }

    private void add(double x, InterlockingInput input) {
        if (input instanceof InterlockingInput.ZoneDetection zone) {
            band(Kind.ZONE, zone.zone()).add(new Band.Change(x, zone.occupied() ? "occupied" : "", "", Tone.RED));
        } else if (input instanceof InterlockingInput.PointDetection point) {
            pointBand(point.point()).add(lie(x, point.lie()));
        } else if (input instanceof InterlockingInput.WheelHit hit) {
            marks.add(new Marks.Mark(x, "wheel at " + hit.detector(), Tone.GREY));
        }
    }

    private void add(double x, InterlockingOutput output) {
        if (output instanceof InterlockingOutput.RouteStatus route) {
            String state = route.state() == RouteState.IDLE ? "" : route.state().toString();
            String mode =
                    route.mode() == RouteMode.AUTOMATIC ? "" : route.mode().toString();
            String cause = route.holds().isEmpty() ? mode : Wording.of(route.holds());
            band(Kind.ROUTE, route.route())
                    .add(new Band.Change(
                            x, state, cause, route.state() == RouteState.FORMED ? Tone.GREEN : Tone.AMBER));
        } else if (output instanceof InterlockingOutput.TransitStatus transit) {
            String state =
                    transit.state() == TransitState.FREE ? "" : transit.state().toString();
            band(Kind.TRANSIT, transit.zone() + " " + transit.heading())
                    .add(new Band.Change(
                            x, state, "", transit.state() == TransitState.TAKEN ? Tone.BLUE : Tone.PURPLE));
        } else if (output instanceof InterlockingOutput.SignalStatus signal) {
            String state =
                    signal.use() == SignalUse.UNUSED ? "" : signal.aspect().toString();
            String cause = signal.holds().isEmpty() ? "" : Wording.of(signal.holds());
            band(Kind.SIGNAL, signal.signal()).add(new Band.Change(x, state, cause, toneOf(signal.aspect())));
        } else if (output instanceof InterlockingOutput.DrivePoint drive) {
            pointBand(drive.point());
        } else if (output instanceof InterlockingOutput.Refused refused) {
            marks.add(new Marks.Mark(x, "refused: " + Wording.of(refused.holds()), Tone.RED));
        }
    }

    private List<Band.Change> pointBand(String point) {
        List<Band.Change> band = band(Kind.POINT, point);
        if (band.isEmpty()) {
            band.add(lie(0, config.pointsDetected().get(point)));
        }
        return band;
    }

    private static Band.Change lie(double x, @Nullable Lie lie) {
        return lie == null
                ? new Band.Change(x, "not detected", "", Tone.AMBER)
                : new Band.Change(x, lie.toString(), "", lie == Lie.NORMAL ? Tone.GREY : Tone.BLACK);
    }

    private List<Band.Change> band(Kind kind, String name) {
        return bands.computeIfAbsent(kind, unused -> new LinkedHashMap<>())
                .computeIfAbsent(name, unused -> new ArrayList<>());
    }
}
