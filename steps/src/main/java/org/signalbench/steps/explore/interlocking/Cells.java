package org.signalbench.steps.explore.interlocking;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.signalbench.sut.routes.WheelDetector;
import org.signalbench.sut.track.Part;
import org.signalbench.sut.track.Passage;
import org.signalbench.sut.track.Signal;
import org.signalbench.sut.track.Track;

/** A layout as the places where the end of a train can be: one cell for each zone of each way through an element. */
final class Cells {
    static final int NO_POINT = -1;

    private static final double TOLERANCE_M = 1e-6;

    static final class Cell {
        /** From 1. */
        final int number;

        final Passage passage;
        final int zone;
        final int point;

        /** None at a track end, and two before a facing point. */
        final List<Cell> next = new ArrayList<>();

        /** Those that a train has to pass in order to leave the cell, in that order. */
        final List<Integer> signals = new ArrayList<>();

        final List<Integer> wheelDetectors = new ArrayList<>();

        private Cell(int number, Passage passage, int zone, int point) {
            this.number = number;
            this.passage = passage;
            this.zone = zone;
            this.point = point;
        }
    }

    final List<String> zones;
    final List<String> points;
    final List<String> signals;
    final List<Cell> all = new ArrayList<>();

    /** For each signal, the cells that can come first beyond it. */
    final List<List<Cell>> beyond = new ArrayList<>();

    private final Map<Passage, List<Cell>> byPassage = new LinkedHashMap<>();

    Cells(Track track, List<WheelDetector> detectors) {
        zones = track.ttds();
        points = track.points();
        signals = track.signals();
        track.layout().elements().stream()
                .flatMap(element -> element.passages().stream())
                .forEach(this::divide);
        byPassage.forEach((passage, cells) -> track.after(passage)
                .forEach(way -> cells.get(cells.size() - 1).next.add(of(way).get(0))));
        signals.forEach(signal -> beyond.add(List.of()));
        // Those at the very start of a section come last, because the cell before it may have signals of its own.
        for (boolean atStart : List.of(false, true)) {
            byPassage
                    .keySet()
                    .forEach(passage -> track.signalsOn(passage).stream()
                            .filter(signal -> passage.alongM(signal.positionM()) < TOLERANCE_M == atStart)
                            .forEach(signal -> place(signal, passage)));
        }
        for (int i = 0; i < detectors.size(); i++) {
            WheelDetector detector = detectors.get(i);
            for (Passage passage : track.element(detector.element()).passages()) {
                if (passage.direction() == detector.direction()) {
                    of(passage)
                            .get(passage.ttds().indexOf(detector.zone()))
                            .wheelDetectors
                            .add(i);
                }
            }
        }
    }

    Cell get(int number) {
        return all.get(number - 1);
    }

    List<Cell> of(Passage passage) {
        return Objects.requireNonNull(byPassage.get(passage));
    }

    private void divide(Passage passage) {
        List<Cell> cells = new ArrayList<>();
        for (String zone : passage.ttds()) {
            Cell cell = new Cell(
                    all.size() + 1,
                    passage,
                    zones.indexOf(zone),
                    points.indexOf(passage.element().id()));
            if (!cells.isEmpty()) {
                cells.get(cells.size() - 1).next.add(cell);
            }
            cells.add(cell);
            all.add(cell);
        }
        byPassage.put(passage, cells);
    }

    /** A signal governs the first border of a zone at or beyond it. */
    private void place(Signal signal, Passage passage) {
        int number = signals.indexOf(signal.id());
        double leftM = passage.alongM(signal.positionM());
        if (leftM < TOLERANCE_M) {
            Cell first = of(passage).get(0);
            all.stream().filter(cell -> cell.next.contains(first)).forEach(cell -> cell.signals.add(number));
            beyond.set(number, List.of(first));
            return;
        }
        for (Part part : passage.parts()) {
            leftM -= part.lengthM();
            if (leftM < TOLERANCE_M) {
                Cell cell = of(passage).get(passage.ttds().indexOf(part.ttd()));
                cell.signals.add(number);
                beyond.set(number, cell.next);
                return;
            }
        }
    }
}
