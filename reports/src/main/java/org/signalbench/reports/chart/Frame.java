package org.signalbench.reports.chart;

/** The part of a chart that one panel draws in. */
public record Frame(Axis axis, double left, double right, double top) {
    public double x(double value) {
        return left + axis.fraction(value) * (right - left);
    }

    /** Writes in the margin to the left. */
    public void label(Svg svg, String text, double baseline) {
        svg.text(left - 8, baseline, Svg.fit(text, left - 12), Svg.Anchor.END, Tone.BLACK);
    }
}
