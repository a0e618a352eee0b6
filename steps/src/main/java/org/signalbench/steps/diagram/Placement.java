package org.signalbench.steps.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where everything lies on the plan, in pixels. Pieces that follow each other straight on share one level line. */
final class Placement {
    private static final double ROW = 72;
    private static final double TOP = 72;
    private static final double LEFT = 30;
    private static final double CLEARANCE = 12;

    final List<Piece> pieces;
    private final List<Rows.Span> lines = new ArrayList<>();
    private final Map<Joint, Integer> levelRuns = new HashMap<>();
    private final int[] rows;

    Placement(List<Piece> pieces) {
        this.pieces = pieces;
        List<Piece> firsts = pieces.stream()
                .filter(piece -> piece.before.stream().noneMatch(Joint::isStraight))
                .toList();
        for (int line = 0; line < firsts.size(); line++) {
            for (Piece piece = firsts.get(line); piece != null; piece = straightOn(piece)) {
                piece.line = line;
            }
        }
        Columns.place(pieces);
        pieces.forEach(piece -> piece.x += LEFT);
        firsts.forEach(piece -> lines.add(new Rows.Span(piece.x, piece.right())));
        pieces.forEach(piece -> widen(piece.line, piece.x, piece.right()));
        List<Rows.Slope> slopes = new ArrayList<>();
        pieces.forEach(piece -> piece.after.forEach(joint -> route(joint, slopes)));
        rows = Rows.of(lines, slopes);
    }

    private static @Nullable Piece straightOn(Piece piece) {
        return piece.after.stream()
                .filter(Joint::isStraight)
                .map(Joint::right)
                .findFirst()
                .orElse(null);
    }

    // A joint slopes next to the junction that it leaves aside, and is level for the rest of its way.
    private void route(Joint joint, List<Rows.Slope> slopes) {
        double fromX = joint.left().right();
        double toX = joint.right().x;
        int run = joint.leavesAside() ? joint.right().line : joint.left().line;
        if (joint.leavesAside() && joint.arrivesAside()) {
            if (joint.length() < joint.shortest() + 2 * Joint.SLOPE && joint.left().line != run) {
                slopes.add(new Rows.Slope(joint.left().line, run, new Rows.Span(fromX, toX)));
                return;
            }
            run = lines.size();
            lines.add(new Rows.Span(fromX, toX));
        }
        levelRuns.put(joint, run);
        widen(run, fromX + CLEARANCE, toX - CLEARANCE);
        if (joint.leavesAside()) {
            slopes.add(new Rows.Slope(joint.left().line, run, new Rows.Span(fromX, fromX + Joint.SLOPE)));
        }
        if (joint.arrivesAside()) {
            slopes.add(new Rows.Slope(run, joint.right().line, new Rows.Span(toX - Joint.SLOPE, toX)));
        }
    }

    private void widen(int line, double fromX, double toX) {
        Rows.Span span = lines.get(line);
        lines.set(line, new Rows.Span(Math.min(span.from(), fromX - CLEARANCE), Math.max(span.to(), toX + CLEARANCE)));
    }

    double y(Piece piece) {
        return yOfLine(piece.line);
    }

    /** From left to right. */
    Polyline shape(Joint joint) {
        Polyline.Point from = new Polyline.Point(joint.left().right(), y(joint.left()));
        Polyline.Point to = new Polyline.Point(joint.right().x, y(joint.right()));
        List<Polyline.Point> points = new ArrayList<>(List.of(from));
        Integer run = levelRuns.get(joint);
        if (run != null && joint.leavesAside()) {
            points.add(new Polyline.Point(from.x() + Joint.SLOPE, yOfLine(run)));
        }
        if (run != null && joint.arrivesAside()) {
            points.add(new Polyline.Point(to.x() - Joint.SLOPE, yOfLine(run)));
        }
        points.add(to);
        return new Polyline(points);
    }

    double width() {
        return pieces.stream().mapToDouble(Piece::right).max().orElse(0) + LEFT;
    }

    double bottom() {
        return TOP + ROW * (Arrays.stream(rows).max().orElse(0) + 0.6);
    }

    private double yOfLine(int line) {
        return TOP + ROW * rows[line];
    }
}
