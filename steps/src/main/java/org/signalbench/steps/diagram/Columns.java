package org.signalbench.steps.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives each piece its place from left to right, with crossovers as short as they can be. */
final class Columns {
    private static final int SWEEPS = 12;
    private static final int PULL_OF_A_CROSSOVER = 6;

    private Columns() {}

    static void place(List<Piece> pieces) {
        List<Piece> ordered = leftToRight(pieces);
        ordered.forEach(piece -> piece.x = Math.max(0, leftmost(piece)));
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i = ordered.size() - 1; i >= 0; i--) {
                relax(ordered.get(i), sweep < SWEEPS / 2);
            }
        }
        double marginX = pieces.stream().mapToDouble(piece -> piece.x).min().orElse(0);
        pieces.forEach(piece -> piece.x -= marginX);
    }

    // At first a piece that is pulled equally gives way, so that those behind it can follow. Later it takes the middle.
    private static void relax(Piece piece, boolean givesWay) {
        int pull = pull(piece.after) - pull(piece.before);
        if (pull > 0 || (pull == 0 && givesWay && !piece.after.isEmpty())) {
            piece.x = rightmost(piece);
        } else if (pull < 0) {
            piece.x = leftmost(piece);
        } else if (!piece.after.isEmpty() && !piece.isJunction()) {
            piece.x = (leftmost(piece) + rightmost(piece)) / 2;
        }
    }

    private static int pull(List<Joint> joints) {
        return joints.stream()
                .mapToInt(joint -> joint.leavesAside() && joint.arrivesAside() ? PULL_OF_A_CROSSOVER : 1)
                .sum();
    }

    private static double leftmost(Piece piece) {
        return piece.before.stream()
                .mapToDouble(joint -> joint.left().right() + joint.shortest())
                .max()
                .orElse(0);
    }

    private static double rightmost(Piece piece) {
        return piece.after.stream()
                .mapToDouble(joint -> joint.right().x - joint.shortest() - piece.width)
                .min()
                .orElse(piece.x);
    }

    private static List<Piece> leftToRight(List<Piece> pieces) {
        List<Piece> ordered = new ArrayList<>(
                pieces.stream().filter(piece -> piece.before.isEmpty()).toList());
        Map<Piece, Integer> reached = new HashMap<>();
        for (int i = 0; i < ordered.size(); i++) {
            for (Joint joint : ordered.get(i).after) {
                if (reached.merge(joint.right(), 1, Integer::sum)
                        == joint.right().before.size()) {
                    ordered.add(joint.right());
                }
            }
        }
        return ordered;
    }
}
