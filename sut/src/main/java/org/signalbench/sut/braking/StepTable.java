package org.signalbench.sut.braking;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * A value that changes in steps with speed (km/h) or length (m). An argument on a boundary belongs to the lower step.
 * There is one value more than there are boundaries, since the last step has no end.
 */
public record StepTable(List<Double> boundaries, List<Double> values) {
    public StepTable {
        boundaries = List.copyOf(boundaries);
        values = List.copyOf(values);
        if (values.size() != boundaries.size() + 1) {
            throw new IllegalArgumentException("a step table has one value more than it has boundaries");
        }
    }

    public static StepTable constant(double value) {
        return new StepTable(List.of(), List.of(value));
    }

    public double at(double argument) {
        int step = 0;
        while (step < boundaries.size() && argument > boundaries.get(step)) {
            step++;
        }
        return values.get(step);
    }

    /** The table that applies the operator to both tables' values, with the boundaries of both. */
    StepTable combine(StepTable other, DoubleBinaryOperator operator) {
        List<Double> both = Stream.concat(boundaries.stream(), other.boundaries.stream())
                .distinct()
                .sorted()
                .toList();
        List<Double> combined = Stream.concat(both.stream(), Stream.of(Double.POSITIVE_INFINITY))
                .map(upTo -> operator.applyAsDouble(at(upTo), other.at(upTo)))
                .toList();
        return new StepTable(both, combined);
    }

    StepTable times(StepTable factors) {
        return combine(factors, (value, factor) -> value * factor);
    }

    StepTable map(DoubleUnaryOperator operator) {
        return new StepTable(
                boundaries, values.stream().map(operator::applyAsDouble).toList());
    }
}
