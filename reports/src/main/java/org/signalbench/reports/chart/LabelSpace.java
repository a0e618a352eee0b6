package org.signalbench.reports.chart;

import java.util.ArrayList;
import java.util.List;

/** Keeps labels from covering each other. One that finds no room is left to its tooltip. */
final class LabelSpace {
    private static final int LINE_HEIGHT = 13;
    private static final int GAP = 7;

    private record Taken(double left, double right, double baseline) {}

    private final List<Taken> taken = new ArrayList<>();
    private final Frame frame;

    LabelSpace(Frame frame) {
        this.frame = frame;
    }

    /** Keeps labels off a dot. */
    void reserve(double x, double y) {
        taken.add(new Taken(x - GAP + 2, x + GAP - 2, y + 4));
    }

    /** Writes beside x, on the first of the baselines that is free. */
    void write(Svg svg, double x, String label, Tone tone, double... baselines) {
        double width = Svg.widthOf(label);
        boolean toTheRight = x + GAP + width <= frame.right() + Frame.OVERHANG;
        double left = toTheRight ? x + GAP : x - GAP - width;
        for (double baseline : baselines) {
            if (taken.stream()
                    .noneMatch(other -> Math.abs(other.baseline() - baseline) < LINE_HEIGHT
                            && other.left() < left + width
                            && left < other.right())) {
                taken.add(new Taken(left, left + width, baseline));
                svg.text(
                        toTheRight ? x + GAP : x - GAP,
                        baseline,
                        label,
                        toTheRight ? Svg.Anchor.START : Svg.Anchor.END,
                        tone);
                return;
            }
        }
    }
}
