package org.signalbench.reports.chart;

import java.util.List;

/** The state of one thing along the axis. Each state lasts until the next change; an empty one is left blank. */
public record Band(String label, List<Change> changes) implements Panel {
    private static final int HEIGHT = 24;

    /** {@code cause} names the rule, and may be empty. */
    public record Change(double x, String state, String cause, Tone tone) {
        public static Change blank(double x) {
            return new Change(x, "", "", Tone.GREY);
        }
    }

    public Band {
        changes = List.copyOf(changes);
    }

    @Override
    public int height() {
        return HEIGHT;
    }

    @Override
    public void draw(Svg svg, Frame frame) {
        frame.label(svg, label, frame.top() + 15);
        for (int i = 0; i < changes.size(); i++) {
            Change change = changes.get(i);
            if (change.state().isEmpty()) {
                continue;
            }
            double left = frame.x(change.x());
            double right = rightOf(i, frame);
            String full = change.cause().isEmpty() ? change.state() : change.state() + " (" + change.cause() + ")";
            svg.box(left, frame.top() + 2, Math.max(1.5, right - left), HEIGHT - 5, change.tone(), full);
            svg.text(left + 3, frame.top() + 16, caption(change, full, roomOn(i, frame)), Svg.Anchor.START, Tone.BLACK);
        }
    }

    /** The width that the bar of this change has for text. */
    double roomOn(int change, Frame frame) {
        return rightOf(change, frame) - frame.x(changes.get(change).x()) - 4;
    }

    private double rightOf(int change, Frame frame) {
        return change + 1 < changes.size() ? frame.x(changes.get(change + 1).x()) : frame.right();
    }

    // The colour still shows the state when only the rule fits.
    private static String caption(Change change, String full, double room) {
        boolean onlyCauseFits =
                !change.cause().isEmpty() && Svg.widthOf(full) > room && Svg.widthOf(change.cause()) <= room;
        return onlyCauseFits ? change.cause() : Svg.fit(full, room);
    }
}
