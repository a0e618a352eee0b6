package org.signalbench.steps.track;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.signalbench.reports.input.Node;
import org.signalbench.reports.text.Numbers;

/** Fits pieces into a whole with no gap and no overlap. A length of 0 stands for one that was not given. */
final class Lengths {
    static final double LONGEST_M = 100_000_000;

    private static final double SHORTEST_M = 0.001;
    private static final double TOLERANCE_M = 1e-6;

    private Lengths() {}

    static double of(Node entry) {
        Optional<Node> length = entry.hasFields() ? entry.find("length_m") : Optional.empty();
        return length.map(node -> node.number(SHORTEST_M, LONGEST_M)).orElse(0.0);
    }

    /**
     * The lengths of the pieces, where those that have none share what is left equally.
     *
     * @param pieces what messages call them, such as "the VSSs of TTD10"
     */
    static List<Double> fit(Node place, String pieces, double wholeM, List<Double> givenM) {
        double sumM = givenM.stream().mapToDouble(Double::doubleValue).sum();
        long open = givenM.stream().filter(lengthM -> lengthM == 0).count();
        double leftM = wholeM - sumM;
        String sums = pieces + " add up to " + metres(sumM) + ", and the whole is " + metres(wholeM);
        if (wholeM == 0) {
            if (open > 0) {
                place.refuse(
                        "the lengths of " + pieces + " are not all known",
                        "Give \"length_m\" for each of them, or for the whole that they share.");
            }
        } else if (leftM < -TOLERANCE_M) {
            place.refuse("an overlap of " + metres(-leftM) + ": " + sums, "Correct one of the lengths.");
        } else if (open == 0 && leftM > TOLERANCE_M) {
            place.refuse(
                    "a gap of " + metres(leftM) + ": " + sums,
                    "Correct one of the lengths, or leave one out so that it takes what is left.");
        } else if (open > 0 && leftM <= TOLERANCE_M) {
            place.refuse("nothing is left for those with no length: " + sums, "Correct one of the lengths.");
        }
        return share(Math.max(0, leftM), open, givenM);
    }

    // Shares are whole micrometres and the last takes the remainder, so that three thirds make the whole again.
    private static List<Double> share(double leftM, long open, List<Double> givenM) {
        double shareM = Math.rint(leftM / (double) open / TOLERANCE_M) * TOLERANCE_M;
        int lastOpen = givenM.lastIndexOf(0.0);
        List<Double> lengthsM = new ArrayList<>(givenM);
        lengthsM.replaceAll(lengthM -> lengthM > 0 ? lengthM : shareM);
        if (lastOpen >= 0) {
            lengthsM.set(lastOpen, leftM - shareM * (double) (open - 1));
        }
        return lengthsM;
    }

    private static String metres(double lengthM) {
        return Numbers.rounded(lengthM, 6) + " m";
    }
}
