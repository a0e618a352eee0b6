package org.signalbench.runner.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.signalbench.steps.explore.search.Line;

/** Takes out of a failing scenario whatever it can do without: trains, steps and time. */
final class Shrinker {
    /** A count and not a time, so that the result is the same on every machine. */
    private static final int MOST_TRIES = 1_500;

    private static final Pattern PLACED = Pattern.compile("^(train \\w+) of the type");

    private final Function<List<Line>, Optional<List<Line>>> stillFails;
    private List<Line> lines;
    private int tries;

    private Shrinker(List<Line> lines, Function<List<Line>, Optional<List<Line>>> stillFails) {
        this.lines = lines;
        this.stillFails = stillFails;
    }

    /** {@code stillFails} gives the lines up to the failure, if it is the same one. */
    static List<Line> shrink(List<Line> failing, Function<List<Line>, Optional<List<Line>>> stillFails) {
        Shrinker shrinker = new Shrinker(failing, stillFails);
        List<Line> before;
        do {
            before = shrinker.lines;
            shrinker.dropTrains();
            shrinker.dropSteps();
            shrinker.shortenWaits();
        } while (!shrinker.lines.equals(before));
        return shrinker.lines;
    }

    private void dropTrains() {
        for (Line line : lines) {
            Matcher placed = PLACED.matcher(text(line));
            if (placed.find()) {
                Pattern named = Pattern.compile("\\b" + placed.group(1) + "\\b");
                attempt(lines.stream()
                        .filter(other -> !named.matcher(text(other)).find())
                        .toList());
            }
        }
    }

    /** Halves, then quarters, and so on. The waits stay, so that what is left happens when it did. */
    private void dropSteps() {
        for (int size = Math.max(1, actions().size() / 2); size > 0; size /= 2) {
            int from = 0;
            while (from < actions().size()) {
                List<Integer> actions = actions();
                List<Integer> dropped = actions.subList(from, Math.min(from + size, actions.size()));
                List<Line> rest = IntStream.range(0, lines.size())
                        .filter(i -> !dropped.contains(i))
                        .mapToObj(lines::get)
                        .toList();
                from += attempt(rest) ? 0 : size;
            }
        }
    }

    private List<Integer> actions() {
        return IntStream.range(0, lines.size())
                .filter(i -> lines.get(i) instanceof Line.Sentence step
                        && step.keyword().equals("When"))
                .boxed()
                .toList();
    }

    private void shortenWaits() {
        for (int i = 0; i < lines.size() - 1; i++) {
            if (lines.get(i) instanceof Line.Wait wait) {
                long cutS = wait.ms() / 1_000;
                while (cutS > 0 && !shorten(i, wait.ms() - cutS * 1_000)) {
                    cutS /= 2;
                }
            }
        }
    }

    private boolean shorten(int index, long toMs) {
        List<Line> changed = new ArrayList<>(lines);
        // The failure may need the time that is taken out here.
        changed.add(new Line.Wait(((Line.Wait) changed.set(index, new Line.Wait(toMs))).ms() - toMs));
        changed.remove(new Line.Wait(0));
        return attempt(changed);
    }

    private boolean attempt(List<Line> candidate) {
        Optional<List<Line>> failing =
                ++tries > MOST_TRIES ? Optional.empty() : stillFails.apply(Line.withWaitsJoined(candidate));
        failing.ifPresent(shorter -> lines = shorter);
        return failing.isPresent();
    }

    private static String text(Line line) {
        return line instanceof Line.Sentence step ? step.text() : "";
    }
}
