package org.signalbench.reports.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A band with each cause that is too long for its bar written underneath, since paper has no tooltips. */
public record FootnotedBand(Band band) implements Panel {
    private static final int ROW_HEIGHT = 13;
    private static final int MAX_ROWS = 12;
    private static final int GAP = 3;

    /** The first row is number 1. */
    private record Footnote(Band.Change change, double x, double textLeft, int row) {}

    @Override
    public String label() {
        return band.label();
    }

    @Override
    public int height() {
        return band.height();
    }

    @Override
    public int overflowHeight(Frame frame) {
        return ROW_HEIGHT
                * footnotes(frame).stream().mapToInt(Footnote::row).max().orElse(0);
    }

    @Override
    public void draw(Svg svg, Frame frame) {
        band.draw(svg, frame);
        double underBar = frame.top() + band.height() - GAP;
        for (Footnote note : footnotes(frame)) {
            double baseline = underBar + note.row() * ROW_HEIGHT;
            Tone tone = note.change().tone();
            svg.line(note.x(), underBar, note.x(), baseline, tone.stroke(), 1);
            svg.text(note.textLeft(), baseline, note.change().cause(), Svg.Anchor.START, tone);
        }
    }

    // From the right, so that the leader of a lower row passes to the left of the texts above it.
    private List<Footnote> footnotes(Frame frame) {
        List<Footnote> footnotes = new ArrayList<>();
        double edge = frame.right() + Frame.OVERHANG;
        double[] freeUpTo = new double[MAX_ROWS];
        Arrays.fill(freeUpTo, edge);
        for (int i = band.changes().size() - 1; i >= 0; i--) {
            Band.Change change = band.changes().get(i);
            double width = Svg.widthOf(change.cause());
            if (change.cause().isEmpty() || width <= band.roomOn(i, frame)) {
                continue;
            }
            double x = frame.x(change.x());
            double textLeft = x + GAP + width <= edge ? x + GAP : x - GAP - width;
            for (int row = 0; row < MAX_ROWS; row++) {
                if (Math.max(x, textLeft + width) <= freeUpTo[row]) {
                    freeUpTo[row] = Math.min(x, textLeft) - GAP;
                    footnotes.add(new Footnote(change, x, textLeft, row + 1));
                    break;
                }
            }
        }
        return footnotes;
    }
}
