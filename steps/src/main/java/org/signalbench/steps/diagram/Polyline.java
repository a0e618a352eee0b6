package org.signalbench.steps.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A line with corners. */
record Polyline(List<Point> points) {
    record Point(double x, double y) {
        double distanceTo(Point other) {
            return Math.hypot(other.x - x, other.y - y);
        }

        Point towards(Point other, double distance) {
            double share = distance / Math.max(distanceTo(other), Double.MIN_NORMAL);
            return new Point(x + (other.x - x) * share, y + (other.y - y) * share);
        }
    }

    double length() {
        return IntStream.range(1, points.size())
                .mapToDouble(i -> points.get(i - 1).distanceTo(points.get(i)))
                .sum();
    }

    Polyline reversed() {
        List<Point> reversed = new ArrayList<>(points);
        Collections.reverse(reversed);
        return new Polyline(reversed);
    }

    Point at(double distance) {
        double[] xy = between(0, distance);
        return new Point(xy[xy.length - 2], xy[xy.length - 1]);
    }

    /** The part between two distances from the start, as x and y of each point in turn. */
    double[] between(double from, double to) {
        List<Point> part = new ArrayList<>();
        double start = 0;
        for (int i = 1; i < points.size(); i++) {
            Point one = points.get(i - 1);
            Point other = points.get(i);
            double end = start + one.distanceTo(other);
            if (end > from && start < to) {
                part.add(one.towards(other, Math.max(from, start) - start));
                part.add(one.towards(other, Math.min(to, end) - start));
            }
            start = end;
        }
        return part.stream()
                .flatMapToDouble(point -> Arrays.stream(new double[] {point.x(), point.y()}))
                .toArray();
    }
}
