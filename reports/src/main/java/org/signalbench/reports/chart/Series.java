package org.signalbench.reports.chart;

import java.util.ArrayList;
import java.util.List;

/** The points of one line, added as they come. A long series is thinned, keeping its extremes, to bound its size. */
public final class Series {
    private static final int MAX_POINTS = 2048;

    /** A point whose y is NaN breaks the line. */
    record Point(double x, double y) {}

    private List<Point> points = new ArrayList<>();
    private final List<Point> pending = new ArrayList<>();
    private int addedPerPair = 2;
    private int addedSinceFlush;

    public Series add(double x, double y) {
        if (pending.size() == 3) {
            pending.remove(middleOfPending());
        }
        pending.add(new Point(x, y));
        if (++addedSinceFlush == addedPerPair) {
            points.addAll(extremes(pending));
            pending.clear();
            addedSinceFlush = 0;
            thinIfFull();
        }
        return this;
    }

    /** Ends the line at x, until the next point is added. */
    public Series gap(double x) {
        return add(x, Double.NaN);
    }

    List<Point> points() {
        List<Point> all = new ArrayList<>(points);
        all.addAll(pending);
        return all;
    }

    /** The one of three pending points that {@link #extremes} would leave out. This runs for every point. */
    private int middleOfPending() {
        int lowest = 0;
        int highest = 2;
        for (int i = 0; i < 3; i++) {
            double y = pending.get(i).y();
            lowest = Double.compare(y, pending.get(lowest).y()) < 0 ? i : lowest;
            highest = Double.compare(y, pending.get(highest).y()) > 0 ? i : highest;
        }
        return 3 - lowest - highest;
    }

    private void thinIfFull() {
        if (points.size() < MAX_POINTS) {
            return;
        }
        List<Point> thinned = new ArrayList<>();
        for (int i = 0; i < points.size(); i += 4) {
            thinned.addAll(extremes(points.subList(i, Math.min(i + 4, points.size()))));
        }
        points = thinned;
        addedPerPair *= 2;
    }

    /** The lowest and the highest point in their order; a gap counts as highest. */
    private static List<Point> extremes(List<Point> group) {
        if (group.size() <= 2) {
            return List.copyOf(group);
        }
        int lowest = 0;
        int highest = group.size() - 1;
        for (int i = 0; i < group.size(); i++) {
            double y = group.get(i).y();
            lowest = Double.compare(y, group.get(lowest).y()) < 0 ? i : lowest;
            highest = Double.compare(y, group.get(highest).y()) > 0 ? i : highest;
        }
        return List.of(group.get(Math.min(lowest, highest)), group.get(Math.max(lowest, highest)));
    }
}
