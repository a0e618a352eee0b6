package org.signalbench.reports.chart;

/** The part of a chart that one panel draws in. */
public record Frame(Axis axis, double left, double right, double top) {
    static final int LABEL_PADDING = 12;

    /** How far a label may reach into the margin to the right. */
    static final int OVERHANG = 20;

    public double x(double value) {
        return left + axis.fraction(value) * (right - left);
    }

    /** Writes in the margin to the left. */
    public void label(Svg svg, String text, double baseline) {
        svg.text(left - 8, baseline, Svg.fit(text, left - LABEL_PADDING), Svg.Anchor.END, Tone.BLACK);
    }
}
