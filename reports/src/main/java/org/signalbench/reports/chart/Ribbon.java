package org.signalbench.reports.chart;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The shaded area between two series, under a plot's lines. It adds nothing to the plot's scale or legend. */
public record Ribbon(Tone tone, Series one, Series other) {
    void draw(Svg svg, Frame frame, DoubleUnaryOperator toY) {
        List<Series.Point> back = other.points();
        Collections.reverse(back);
        double[] outline = Stream.concat(one.points().stream(), back.stream())
                .flatMapToDouble(point -> DoubleStream.of(frame.x(point.x()), toY.applyAsDouble(point.y())))
                .toArray();
        svg.polygon(outline, tone.fill());
    }
}
