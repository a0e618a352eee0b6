package org.signalbench.steps.braking;

import java.util.ArrayList;
import java.util.List;
import org.signalbench.reports.input.Node;
import org.signalbench.sut.braking.StepTable;

/** Reads a value that changes in steps: one number, or pairs such as {@code [[100, 1.1], [null, 0.9]]}. */
final class StepTables {
    private static final int MAX_STEPS = 7;

    private StepTables() {}

    static StepTable read(Node node, double lowest, double highest) {
        if (!node.isList()) {
            return StepTable.constant(node.number(lowest, highest));
        }
        List<Node> steps = node.items();
        if (steps.isEmpty() || steps.size() > MAX_STEPS || !steps.stream().allMatch(StepTables::isPair)) {
            node.refuse(
                    "a table has 1 to " + MAX_STEPS + " steps, each a pair of upper bound and value",
                    "Write it like [[100, 1.1], [null, 0.9]], or give one number.");
            return StepTable.constant(highest);
        }
        List<Double> boundaries = new ArrayList<>();
        for (Node step : steps.subList(0, steps.size() - 1)) {
            Node bound = step.items().get(0);
            double upTo = bound.isEmpty() ? Double.NaN : bound.number(0, 100_000);
            if (!(upTo > (boundaries.isEmpty() ? 0 : boundaries.get(boundaries.size() - 1)))) {
                step.refuse(
                        "the upper bounds of a table must rise from above 0",
                        "Sort the steps, and give null only to the last.");
            }
            boundaries.add(upTo);
        }
        Node last = steps.get(steps.size() - 1);
        if (!last.items().get(0).isEmpty()) {
            last.refuse("the last step of a table has no upper bound", "Write null in its place.");
        }
        return new StepTable(
                boundaries,
                steps.stream()
                        .map(step -> step.items().get(1).number(lowest, highest))
                        .toList());
    }

    static boolean isPair(Node node) {
        return node.isList() && node.items().size() == 2;
    }
}
