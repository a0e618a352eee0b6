package org.signalbench.reports.chart;

/** One row of a chart. */
public interface Panel {
    String label();

    int height();

    /** What it needs beyond its height for text that does not fit in the frame's width. */
    default int overflowHeight(Frame frame) {
        return 0;
    }

    void draw(Svg svg, Frame frame);
}
