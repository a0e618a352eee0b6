package org.signalbench.reports.chart;

import java.util.List;

/** Panels stacked over one horizontal axis, of time or of distance. */
public record Chart(String title, Axis axis, List<Panel> panels) {
    private static final int WIDTH = 900;
    private static final int NARROWEST_MARGIN = 130;
    private static final int WIDEST_MARGIN = 300;
    private static final int RIGHT = WIDTH - 24;
    private static final int TOP = 32;
    private static final int BELOW_PANELS = 48;
    private static final String GRID = "#e4e7ec";

    public Chart {
        panels = List.copyOf(panels);
    }

    public String toSvg() {
        double left = margin();
        Frame whole = new Frame(axis, left, RIGHT, TOP);
        int bottom =
                TOP + panels.stream().mapToInt(panel -> height(panel, whole)).sum();
        Svg svg = new Svg();
        drawAxis(svg, whole, bottom);
        int top = TOP;
        for (Panel panel : panels) {
            panel.draw(svg, new Frame(axis, left, RIGHT, top));
            top += height(panel, whole);
        }
        return svg.document(title, WIDTH, bottom + BELOW_PANELS);
    }

    private static int height(Panel panel, Frame frame) {
        return panel.height() + panel.overflowHeight(frame);
    }

    // Long names often differ only at their ends, so the margin grows before a label is cut.
    private double margin() {
        double widest = panels.stream()
                .mapToDouble(panel -> Svg.widthOf(panel.label()))
                .max()
                .orElse(0);
        return Math.min(WIDEST_MARGIN, Math.max(NARROWEST_MARGIN, Math.floor(widest) + 1 + Frame.LABEL_PADDING));
    }

    private void drawAxis(Svg svg, Frame whole, int bottom) {
        double left = whole.left();
        double freeFrom = 0;
        for (Axis.Tick tick : axis.ticks()) {
            double x = whole.x(tick.at());
            svg.line(x, TOP, x, bottom + 4, GRID, 1);
            double half = Svg.widthOf(tick.label()) / 2;
            if (x - half >= freeFrom) {
                svg.text(x, bottom + 18, tick.label(), Svg.Anchor.MIDDLE, Tone.BLACK);
                freeFrom = x + half + 4;
            }
        }
        svg.line(left, bottom, RIGHT, bottom, Tone.GREY.stroke(), 1);
        svg.text((left + RIGHT) / 2, bottom + 38, axis.label(), Svg.Anchor.MIDDLE, Tone.GREY);
    }
}
