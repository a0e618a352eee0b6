package org.signalbench.steps.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** Gives each level line a row, by simulated annealing: few crossings, short slopes. The seed is fixed. */
final class Rows {
    /** A stretch of the plan from left to right. */
    record Span(double from, double to) {
        boolean overlaps(Span other) {
            return from < other.to && other.from < to;
        }
    }

    /** Track that goes from one level line, on the left, to another. */
    record Slope(int from, int to, Span span) {
        boolean runsInto(Slope next) {
            return to == next.from && Math.abs(span.to - next.span.from) < 1;
        }
    }

    private static final int OVERLAP = 1_000;
    private static final int CROSSING = 8;
    private static final int HAIRPIN = 3;
    private static final int MOVES_FOR_EACH_LINE = 400;
    private static final int MAX_TERMS_WEIGHED = 5_000_000;
    private static final double FIRST_TEMPERATURE = 8;

    private final List<Span> lines;
    private final int[] rows;
    private final List<List<IntSupplier>> costs = new ArrayList<>();
    private final List<List<Integer>> neighbours = new ArrayList<>();
    private int terms;

    private Rows(List<Span> lines) {
        this.lines = lines;
        rows = IntStream.range(0, lines.size()).toArray();
        for (int line = 0; line < rows.length; line++) {
            costs.add(new ArrayList<>());
            neighbours.add(new ArrayList<>(List.of(line)));
        }
    }

    /** The row of each line, counted from 0 with none left empty. */
    static int[] of(List<Span> lines, List<Slope> slopes) {
        Rows search = new Rows(lines);
        search.priceLines();
        for (int i = 0; i < slopes.size(); i++) {
            search.priceSlope(slopes.get(i), slopes.subList(0, i));
        }
        int[] best = search.best();
        // A plan and its mirror image cost the same. The layout's first line goes towards the top.
        int sign = best[0] <= Arrays.stream(best).average().orElse(0) ? 1 : -1;
        Arrays.setAll(best, line -> sign * best[line]);
        int[] used = Arrays.stream(best).distinct().sorted().toArray();
        return Arrays.stream(best).map(row -> Arrays.binarySearch(used, row)).toArray();
    }

    private void priceLines() {
        for (int i = 0; i < lines.size(); i++) {
            for (int j = 0; j < i; j++) {
                int one = i;
                int other = j;
                if (lines.get(one).overlaps(lines.get(other))) {
                    price(() -> rows[one] == rows[other] ? OVERLAP : 0, one, other);
                }
            }
        }
    }

    private void priceSlope(Slope slope, List<Slope> earlier) {
        int from = slope.from();
        int to = slope.to();
        neighbours.get(from).add(to);
        neighbours.get(to).add(from);
        price(() -> rows[from] == rows[to] ? OVERLAP : 2 * Math.abs(rise(slope)), from, to);
        IntStream.range(0, lines.size())
                .filter(line -> line != from && line != to && lines.get(line).overlaps(slope.span()))
                .forEach(line -> price(() -> crossing(line, line, slope), from, to, line));
        for (Slope other : earlier) {
            if (other.span().overlaps(slope.span())) {
                price(() -> crossing(other.from(), other.to(), slope), from, to, other.from(), other.to());
            } else if (other.runsInto(slope) || slope.runsInto(other)) {
                price(() -> rise(slope) * rise(other) < 0 ? HAIRPIN : 0, from, to, other.from(), other.to());
            }
        }
    }

    private int rise(Slope slope) {
        return rows[slope.to()] - rows[slope.from()];
    }

    private int crossing(int from, int to, Slope slope) {
        return (rows[from] - rows[slope.from()]) * (rows[to] - rows[slope.to()]) < 0 ? CROSSING : 0;
    }

    private void price(IntSupplier cost, int... lines) {
        for (int line : Arrays.stream(lines).distinct().toArray()) {
            costs.get(line).add(cost);
            terms++;
        }
    }

    private int[] best() {
        Random random = new Random(1);
        int affordable = MAX_TERMS_WEIGHED / (1 + terms / rows.length);
        int moves = Math.min(MOVES_FOR_EACH_LINE * (rows.length - 1), affordable);
        int[] best = rows.clone();
        int lowest = Integer.MAX_VALUE;
        for (int attempt = 0; attempt < Math.min(rows.length, affordable / (moves + 1) + 1); attempt++) {
            for (int left = moves; left > 0; left--) {
                tryAMove(random, FIRST_TEMPERATURE * left / moves);
            }
            int total = IntStream.range(0, rows.length).map(this::cost).sum();
            if (total < lowest) {
                lowest = total;
                best = rows.clone();
            }
        }
        return best;
    }

    // The lines that are in the way take the row that is left.
    private void tryAMove(Random random, double temperature) {
        int line = random.nextInt(rows.length);
        List<Integer> near = neighbours.get(line);
        int oldRow = rows[line];
        int newRow = rows[near.get(random.nextInt(near.size()))] + random.nextInt(5) - 2;
        List<Integer> inTheWay = new ArrayList<>();
        for (int other = 0; other < rows.length; other++) {
            if (other != line && rows[other] == newRow && lines.get(other).overlaps(lines.get(line))) {
                inTheWay.add(other);
            }
        }
        int worse = shift(line, newRow);
        for (int other : inTheWay) {
            worse += shift(other, oldRow);
        }
        if (worse > 0 && random.nextDouble() >= StrictMath.exp(-worse / temperature)) {
            rows[line] = oldRow;
            inTheWay.forEach(other -> rows[other] = newRow);
        }
    }

    /** Moves a line, and returns by how much the cost has risen. */
    private int shift(int line, int row) {
        int before = cost(line);
        rows[line] = row;
        return cost(line) - before;
    }

    private int cost(int line) {
        int sum = 0;
        for (IntSupplier term : costs.get(line)) {
            sum += term.getAsInt();
        }
        return sum;
    }
}
