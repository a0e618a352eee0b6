package org.signalbench.reports.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * A line in a plot, and in its legend unless the name is empty. A stepped line holds each value until the next one, as a
 * reported value does.
 */
public record Line(String name, Tone tone, Series series, boolean stepped, boolean dashed) {
    public static Line through(String name, Tone tone, Series series) {
        return new Line(name, tone, series, false, false);
    }

    public static Line steps(String name, Tone tone, Series series) {
        return new Line(name, tone, series, true, false);
    }

    public Line withDashes() {
        return new Line(name, tone, series, stepped, true);
    }

    DoubleStream values() {
        return series.points().stream().mapToDouble(Series.Point::y).filter(Double::isFinite);
    }

    void draw(Svg svg, Frame frame, DoubleUnaryOperator toY) {
        List<Series.Point> points = series.points();
        points.add(new Series.Point(frame.axis().to(), Double.NaN));
        List<Double> stretch = new ArrayList<>();
        for (Series.Point point : points) {
            if (stepped && !stretch.isEmpty()) {
                stretch.addAll(List.of(frame.x(point.x()), stretch.get(stretch.size() - 1)));
            }
            if (Double.isFinite(point.y())) {
                stretch.addAll(List.of(frame.x(point.x()), toY.applyAsDouble(point.y())));
            } else if (!stretch.isEmpty()) {
                stroke(svg, stretch.stream().mapToDouble(Double::doubleValue).toArray());
                stretch.clear();
            }
        }
    }

    void stroke(Svg svg, double[] xy) {
        svg.polyline(xy, tone.stroke(), dashed ? 1.4 : 2, dashed);
    }
}
