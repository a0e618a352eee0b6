package org.signalbench.reports.chart;

/** One row of a chart. */
public interface Panel {
    String label();

    int height();

    void draw(Svg svg, Frame frame);
}
