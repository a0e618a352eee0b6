package org.signalbench.reports.chart;

import java.util.List;
import org.signalbench.reports.text.Numbers;

/** A histogram's bars. Each bears its count, and none is too small to see. */
public record Bars(String label, List<Bar> bars) implements Panel {
    private static final int AREA_HEIGHT = 180;
    private static final int ABOVE = 22;
    private static final int LEAST_SIZE = 3;

    public record Bar(double from, double to, long count, Tone tone) {}

    public Bars {
        bars = List.copyOf(bars);
    }

    @Override
    public int height() {
        return ABOVE + AREA_HEIGHT;
    }

    @Override
    public void draw(Svg svg, Frame frame) {
        frame.label(svg, label, frame.top() + 12);
        long highest = bars.stream().mapToLong(Bar::count).max().orElse(1);
        for (Bar bar : bars) {
            double left = frame.x(bar.from());
            double width = Math.max(LEAST_SIZE, frame.x(bar.to()) - left);
            double tall = Math.max(LEAST_SIZE, (double) bar.count() / highest * AREA_HEIGHT);
            double top = frame.top() + height() - tall;
            String count = Long.toString(bar.count());
            String range = Numbers.exact(bar.from()) + " to " + Numbers.exact(bar.to());
            svg.box(left, top, width, tall, bar.tone(), range + ": " + count);
            svg.text(left + width / 2, top - 4, count, Svg.Anchor.MIDDLE, Tone.BLACK);
        }
    }
}
