package org.signalbench.steps.onboard;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.chart.Axis;
import org.signalbench.reports.chart.Band;
import org.signalbench.reports.chart.Chart;
import org.signalbench.reports.chart.Line;
import org.signalbench.reports.chart.Marks;
import org.signalbench.reports.chart.Plot;
import org.signalbench.reports.chart.Series;
import org.signalbench.reports.chart.Tone;
import org.signalbench.sut.etcs.Authority;
import org.signalbench.sut.etcs.EmergencyPacket;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.SpeedLimit;
import org.signalbench.sut.etcs.TrackDescription;
import org.signalbench.sut.etcs.TrackPacket;
import org.signalbench.sut.onboard.DriverOutput;
import org.signalbench.sut.onboard.OnboardOutput;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.TrainOutput;
import org.signalbench.sut.onboard.TrainOutput.Application;

/** Speed against distance, with the limits that the display showed at each place, and every intervention. */
final class RunChart {
    private static final int MAX_MARKS = 200;

    private final Series speed = new Series();
    private final Series permitted = new Series();
    private final Series intervention = new Series();
    private final List<Plot.Marker> markers = new ArrayList<>();
    private final List<Band.Change> modes = new ArrayList<>();
    private final List<Band.Change> brakes = new ArrayList<>();
    private final List<Marks.Mark> places = new ArrayList<>();
    private final List<SpeedLimit> limits = new ArrayList<>();
    private DriverOutput.@Nullable Display display;
    private Application brake = Application.NONE;
    private double frontM;
    private double speedKmh;
    private double highestShownKmh;
    private double leftM = Double.POSITIVE_INFINITY;
    private double rightM = Double.NEGATIVE_INFINITY;

    void moveTo(double positionM, double kmh) {
        sampleDisplay();
        frontM = positionM;
        speedKmh = kmh;
        leftM = Math.min(leftM, positionM);
        rightM = Math.max(rightM, positionM);
        speed.add(positionM, kmh);
    }

    private void sampleDisplay() {
        if (display != null) {
            permitted.add(frontM, display.permittedKmh());
            intervention.add(frontM, display.interventionKmh());
        }
    }

    void take(OnboardOutput message) {
        if (message instanceof DriverOutput.Display shown) {
            display = shown;
            highestShownKmh = Math.max(highestShownKmh, shown.interventionKmh());
        } else if (message instanceof DriverOutput.LevelAndMode state) {
            Tone tone = state.mode() == Mode.FS ? Tone.GREEN : state.mode() == Mode.PT ? Tone.RED : Tone.AMBER;
            keep(modes, new Band.Change(frontM, state.mode() + ", level " + state.level(), "", tone));
        } else if (message instanceof DriverOutput.Notice notice && notice.topic() == Topic.WARNING) {
            keep(markers, new Plot.Marker(frontM, speedKmh, "warning", Tone.AMBER));
        } else if (message instanceof TrainOutput.BrakeCommand command && command.brake() != brake) {
            brake = command.brake();
            markBrake();
        }
    }

    private void markBrake() {
        if (brake == Application.NONE) {
            keep(brakes, Band.Change.blank(frontM));
            keep(markers, new Plot.Marker(frontM, speedKmh, "released", Tone.GREEN));
        } else {
            Tone tone = brake == Application.SERVICE ? Tone.PURPLE : Tone.RED;
            keep(brakes, new Band.Change(frontM, OnboardParameters.spell(brake), "", tone));
            keep(markers, new Plot.Marker(frontM, speedKmh, OnboardParameters.spell(brake) + " brake", tone));
        }
    }

    void take(TrackPacket packet) {
        if (packet instanceof Authority authority) {
            keep(places, new Marks.Mark(authority.endM(), "end of authority", Tone.BLACK));
            if (authority.supervisedLocationM() > authority.endM()) {
                keep(places, new Marks.Mark(authority.supervisedLocationM(), "supervised location", Tone.RED));
            }
        } else if (packet instanceof EmergencyPacket.SpaceCriticalStop stop) {
            keep(places, new Marks.Mark(stop.endM(), "emergency stop", Tone.RED));
        } else if (packet instanceof TrackDescription.SpeedProfile profile) {
            profile.limits().forEach(limit -> keep(limits, limit));
        } else if (packet instanceof TrackDescription.TemporaryRestriction limit) {
            keep(limits, new SpeedLimit(limit.fromM(), limit.toM(), limit.kmh(), null, 0));
        }
    }

    private static <T> void keep(List<T> list, T item) {
        if (list.size() < MAX_MARKS) {
            list.add(item);
        }
    }

    Chart toChart() {
        sampleDisplay();
        // An end of authority far beyond the run, or a limit far above it, would squeeze the run into a corner.
        double horizonM = rightM + Math.max(1_000, rightM - leftM);
        List<Marks.Mark> near = places.stream()
                .filter(mark -> mark.x() >= leftM && mark.x() <= horizonM)
                .toList();
        // A train that was braked for a restriction may have stopped short of it.
        double nextLimitM = limits.stream()
                .mapToDouble(SpeedLimit::fromM)
                .filter(fromM -> fromM > rightM && fromM <= horizonM)
                .min()
                .orElse(rightM);
        double lastM = near.stream().mapToDouble(Marks.Mark::x).reduce(nextLimitM, Math::max);
        double endM = lastM + Math.max(50, (lastM - leftM) / 25);
        Series sent = new Series();
        limits.stream()
                .filter(limit -> limit.toM() > leftM && limit.fromM() < endM && limit.kmh() <= highestShownKmh)
                .forEach(limit -> sent.add(limit.fromM(), limit.kmh()).gap(limit.toM()));
        List<Line> lines = List.of(
                Line.steps("limits from the track", Tone.GREY, sent),
                Line.through("intervention speed", Tone.RED, intervention).withDashes(),
                Line.through("permitted speed", Tone.GREEN, permitted),
                Line.through("speed", Tone.BLUE, speed));
        return new Chart(
                "On-board: speed against distance",
                Axis.linear("position of the front (m)", leftM, endM),
                List.of(
                        new Plot("km/h", lines, markers),
                        new Band("brake commanded", brakes),
                        new Band("mode", modes),
                        new Marks("targets", near)));
    }
}
