package org.signalbench.sut.braking;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import org.signalbench.sut.kernel.Speed;

/**
 * The path of a fully braking train, EBD or SBD (SUBSET-026 3.13.8). While the deceleration is constant the square of
 * the speed falls in a straight line, so the curve is exact with one point for each change of deceleration.
 */
final class Curve {
    private record Point(double positionM, double squaredMps) {}

    // In order of falling position, and so of rising speed.
    private final double[] negatedPositionsM;
    private final double[] squaredMps;

    private Curve(Collection<Point> points) {
        negatedPositionsM = new double[points.size()];
        squaredMps = new double[points.size()];
        int index = 0;
        for (Point point : points) {
            negatedPositionsM[index] = -point.positionM();
            squaredMps[index++] = point.squaredMps();
        }
    }

    /** The curve that passes the anchor, between its foot and a top speed above the anchor's. */
    static Curve through(Deceleration deceleration, double anchorM, double anchorKmh, double footKmh, double topKmh) {
        Deque<Point> points = new ArrayDeque<>();
        points.add(new Point(anchorM, squared(anchorKmh)));
        while (points.getLast().squaredMps() < squared(topKmh)) {
            points.addLast(earlier(points.getLast(), deceleration, topKmh));
        }
        while (points.getFirst().squaredMps() > squared(footKmh)) {
            points.addFirst(later(points.getFirst(), deceleration, footKmh));
        }
        return new Curve(points);
    }

    private static Point earlier(Point point, Deceleration deceleration, double topKmh) {
        Deceleration.Zone zone = deceleration.before(point.positionM());
        List<Double> boundaries = zone.brake().boundaries();
        int step = 0;
        while (step < boundaries.size() && squared(boundaries.get(step)) <= point.squaredMps()) {
            step++;
        }
        double endKmh = step < boundaries.size() ? Math.min(boundaries.get(step), topKmh) : topKmh;
        return arc(point, deceleration.inStep(zone, step), endKmh, zone.fromM());
    }

    private static Point later(Point point, Deceleration deceleration, double footKmh) {
        Deceleration.Zone zone = deceleration.after(point.positionM());
        List<Double> boundaries = zone.brake().boundaries();
        int step = 0;
        while (step < boundaries.size() && squared(boundaries.get(step)) < point.squaredMps()) {
            step++;
        }
        double endKmh = step > 0 ? Math.max(boundaries.get(step - 1), footKmh) : footKmh;
        return arc(point, deceleration.inStep(zone, step), endKmh, zone.toM());
    }

    /** Follows one deceleration to the given speed or to the given place, whichever comes first. */
    private static Point arc(Point from, double mps2, double endKmh, double endM) {
        double toSpeedM = (from.squaredMps() - squared(endKmh)) / (2 * mps2);
        double toPlaceM = endM - from.positionM();
        return Math.abs(toSpeedM) <= Math.abs(toPlaceM)
                ? new Point(from.positionM() + toSpeedM, squared(endKmh))
                : new Point(endM, from.squaredMps() - 2 * mps2 * toPlaceM);
    }

    private static double squared(double kmh) {
        double mps = kmh / Speed.KMH_PER_MPS;
        return mps * mps;
    }

    double positionM(double speedMps) {
        return -interpolate(squaredMps, negatedPositionsM, speedMps * speedMps);
    }

    /** Past the foot it is the foot's speed. */
    double speedMps(double positionM) {
        return Math.sqrt(interpolate(negatedPositionsM, squaredMps, -positionM));
    }

    // Above the top speed the last arc goes on.
    private static double interpolate(double[] xs, double[] ys, double x) {
        if (x <= xs[0]) {
            return ys[0];
        }
        // A curve has a handful of points, for which a search by halves is slower.
        int upper = 1;
        while (upper < xs.length - 1 && xs[upper] < x) {
            upper++;
        }
        if (xs[upper] == x) {
            return ys[upper];
        }
        return ys[upper - 1] + (ys[upper] - ys[upper - 1]) * (x - xs[upper - 1]) / (xs[upper] - xs[upper - 1]);
    }
}
