package org.signalbench.reports.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Lines and marked points against a vertical scale that includes zero, under their legend. */
public record Plot(String label, List<Line> lines, List<Marker> markers, List<Ribbon> ribbons) implements Panel {
    private static final int AREA_HEIGHT = 230;
    private static final int ROW = 16;
    private static final int LEGEND_WIDTH = 740;
    private static final int SAMPLE_WIDTH = 22;

    public record Marker(double x, double y, String label, Tone tone) {}

    private record LegendEntry(Line line, double offset, int row) {}

    public Plot {
        lines = List.copyOf(lines);
        markers = List.copyOf(markers);
        ribbons = List.copyOf(ribbons);
    }

    public Plot(String label, List<Line> lines, List<Marker> markers) {
        this(label, lines, markers, List.of());
    }

    @Override
    public int height() {
        return legendHeight() + AREA_HEIGHT + 12;
    }

    @Override
    public void draw(Svg svg, Frame frame) {
        Axis scale = scale();
        double bottom = frame.top() + legendHeight() + AREA_HEIGHT;
        DoubleUnaryOperator toY = value -> bottom - scale.fraction(value) * AREA_HEIGHT;
        frame.label(svg, label, frame.top() + 12);
        for (Axis.Tick tick : scale.ticks()) {
            double y = toY.applyAsDouble(tick.at());
            svg.line(frame.left(), y, frame.right(), y, Tone.GREY.fill(), 1);
            svg.text(frame.left() - 8, y + 4, tick.label(), Svg.Anchor.END, Tone.GREY);
        }
        for (LegendEntry entry : legend()) {
            double x = frame.left() + entry.offset();
            double y = frame.top() + 8 + entry.row() * ROW;
            entry.line().stroke(svg, new double[] {x, y, x + SAMPLE_WIDTH, y});
            svg.text(x + SAMPLE_WIDTH + 5, y + 4, entry.line().name(), Svg.Anchor.START, Tone.BLACK);
        }
        ribbons.forEach(ribbon -> ribbon.draw(svg, frame, toY));
        lines.forEach(line -> line.draw(svg, frame, toY));
        drawMarkers(svg, frame, toY);
    }

    private void drawMarkers(Svg svg, Frame frame, DoubleUnaryOperator toY) {
        LabelSpace space = new LabelSpace(frame);
        for (Marker marker : markers) {
            double x = frame.x(marker.x());
            double y = toY.applyAsDouble(marker.y());
            svg.dot(x, y, marker.tone(), marker.label());
            space.write(svg, x, marker.label(), marker.tone(), y - 8, y + 17, y - 22, y + 31, y + 45);
        }
    }

    private Axis scale() {
        DoubleSummaryStatistics values = DoubleStream.concat(
                        lines.stream().flatMapToDouble(Line::values),
                        markers.stream().mapToDouble(Marker::y))
                .summaryStatistics();
        return Axis.linear(label, Math.min(0, values.getMin()), Math.max(1, values.getMax()) * 1.1);
    }

    private int legendHeight() {
        return ROW * (2 + legend().stream().mapToInt(LegendEntry::row).max().orElse(0)) - 6;
    }

    private List<LegendEntry> legend() {
        List<LegendEntry> entries = new ArrayList<>();
        double offset = 0;
        int row = 0;
        for (Line line : lines) {
            if (line.name().isEmpty()) {
                continue;
            }
            double width = SAMPLE_WIDTH + Svg.widthOf(line.name()) + 18;
            if (offset > 0 && offset + width > LEGEND_WIDTH) {
                offset = 0;
                row++;
            }
            entries.add(new LegendEntry(line, offset, row));
            offset += width;
        }
        return entries;
    }
}
