package org.signalbench.reports.chart;

import java.util.ArrayList;
import java.util.List;
import org.signalbench.reports.text.Numbers;

/** A range of values, and the places on it that get a grid line and a label. */
public record Axis(String label, double from, double to, List<Tick> ticks) {
    private static final int WANTED_TICKS = 8;

    public record Tick(double at, String label) {}

    public Axis {
        ticks = List.copyOf(ticks);
    }

    /** An axis with ticks at round numbers. */
    public static Axis linear(String label, double from, double to) {
        double end = to > from ? to : from + 1;
        double rough = (end - from) / WANTED_TICKS;
        double magnitude = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = magnitude * (rough <= 2 * magnitude ? 2 : rough <= 5 * magnitude ? 5 : 10);
        List<Tick> ticks = new ArrayList<>();
        double first = Math.ceil(from / step);
        for (int i = 0; i <= WANTED_TICKS && (first + i) * step <= end; i++) {
            double at = (first + i) * step;
            ticks.add(new Tick(at, Numbers.rounded(at, Math.max(6, (int) -Math.log10(magnitude) + 1))));
        }
        return new Axis(label, from, end, ticks);
    }

    /** 0 at the start of the axis and 1 at its end. Values outside stay at the nearer edge. */
    public double fraction(double value) {
        return Math.max(0, Math.min(1, (value - from) / (to - from)));
    }
}
