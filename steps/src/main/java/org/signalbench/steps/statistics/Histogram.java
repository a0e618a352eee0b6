package org.signalbench.steps.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.signalbench.reports.chart.Bars;
import org.signalbench.reports.chart.Tone;

/** Counts values in bins that double in width as the values spread, so its size is bounded. 0 is always an edge. */
final class Histogram {
    private static final int MAX_BINS = 20;

    private NavigableMap<Long, Long> counts = new TreeMap<>();
    private double width;

    Histogram(double narrowestBin) {
        width = narrowestBin;
    }

    void add(double value) {
        counts.merge((long) Math.floor(value / width), 1L, Long::sum);
        while ((double) counts.lastKey() - counts.firstKey() >= MAX_BINS) {
            NavigableMap<Long, Long> wider = new TreeMap<>();
            counts.forEach((bin, count) -> wider.merge(Math.floorDiv(bin, 2), count, Long::sum));
            counts = wider;
            width *= 2;
        }
    }

    /** In rising order. Those that begin below the given value are red. */
    List<Bars.Bar> bars(double badBelow) {
        List<Bars.Bar> bars = new ArrayList<>();
        counts.forEach((bin, count) -> bars.add(
                new Bars.Bar(bin * width, (bin + 1) * width, count, bin * width < badBelow ? Tone.RED : Tone.BLUE)));
        return bars;
    }
}
