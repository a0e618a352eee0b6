package org.signalbench.steps.braking;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.signalbench.reports.input.Node;
import org.signalbench.sut.braking.TrackConditions;

/** Reads what the "track" of a curve case does to braking. */
final class TrackReader {
    static final double FURTHEST_M = 100_000_000;

    private TrackReader() {}

    static TrackConditions read(Node track) {
        List<TrackConditions.Slippery> slippery = new ArrayList<>();
        for (Node zone : track.items("slippery")) {
            double fromM = position(zone.allow("from_m", "to_m").get("from_m"));
            slippery.add(new TrackConditions.Slippery(fromM, zone.get("to_m").number(fromM, FURTHEST_M)));
        }
        List<TrackConditions.Ban> bans = track.items("brake_bans").stream()
                .map(ban -> new TrackConditions.Ban(
                        position(ban.allow("from_m", "brake").get("from_m")),
                        BrakeModels.specialBrake(ban.get("brake"))))
                .toList();
        return new TrackConditions(slopes(track.items("gradients")), slippery, bans);
    }

    /** Each gradient holds up to the next, and the first and the last have no end. */
    private static List<TrackConditions.Slope> slopes(List<Node> gradients) {
        Deque<TrackConditions.Slope> slopes = new ArrayDeque<>();
        double toM = Double.POSITIVE_INFINITY;
        for (int i = gradients.size() - 1; i >= 0; i--) {
            Node gradient = gradients.get(i);
            if (!StepTables.isPair(gradient)) {
                gradient.refuse("a gradient is a pair of start and per mille", "Write it like [4000, -2].");
                continue;
            }
            double fromM = position(gradient.items().get(0));
            if (fromM >= toM) {
                gradient.refuse(
                        "this gradient does not start before the next one", "Sort the gradients by their starts.");
            }
            slopes.addFirst(new TrackConditions.Slope(
                    i == 0 ? Double.NEGATIVE_INFINITY : fromM,
                    toM,
                    gradient.items().get(1).number(-1_000, 1_000)));
            toM = fromM;
        }
        return List.copyOf(slopes);
    }

    private static double position(Node node) {
        return node.number(-FURTHEST_M, FURTHEST_M);
    }
}
