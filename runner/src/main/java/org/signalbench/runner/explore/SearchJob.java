package org.signalbench.runner.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.signalbench.reports.result.Verdict;
import org.signalbench.steps.explore.ExploreParameters;
import org.signalbench.steps.explore.ResultText;
import org.signalbench.steps.explore.search.Budget;
import org.signalbench.steps.explore.search.Counterexample;
import org.signalbench.steps.explore.search.Ending;
import org.signalbench.steps.explore.search.Line;
import org.signalbench.steps.explore.search.Model;
import org.signalbench.steps.explore.search.Property;
import org.signalbench.steps.explore.search.Result;
import org.signalbench.steps.explore.search.Search;
import org.signalbench.steps.explore.search.Subject;
import org.signalbench.steps.fixtures.Fixtures;
import org.signalbench.sut.kernel.Implementations;

/** An exhaustive search for the command line. It stops at the first violation of what was asked.
 *
 * @param traffic the bounds as a step gives them, each followed by a comma
 */
public record SearchJob(
        Subject subject,
        Fixtures fixtures,
        Function<Implementations, Model> model,
        String traffic,
        List<Property> asked,
        Budget budget)
        implements Job {
    @Override
    public String title() {
        return "Exhaustive search of " + subject;
    }

    @Override
    public Report perform(Implementations tested, Consumer<String> progress) {
        Model searched = model.apply(tested);
        Result result =
                Search.of(searched, budget, Set.copyOf(asked), extent -> progress.accept(subject + ": " + extent));
        List<Property> shown = Property.of(subject).stream()
                .filter(property -> asked.contains(property)
                        || (property == Property.CRASH && result.violations().containsKey(property)))
                .toList();
        String others = Property.of(subject).stream()
                .filter(property ->
                        !shown.contains(property) && result.violations().containsKey(property))
                .map(property ->
                        "Not asked, and possible: " + property + ". --property \"" + property + "\" shows how.\n")
                .collect(Collectors.joining());
        return new Report(
                ResultText.of(result, shown) + others,
                result.ending() == Ending.FINISHED,
                shown.stream()
                        .map(result.violations()::get)
                        .filter(Objects::nonNull)
                        .map(found -> reproducible(found, searched, result, tested))
                        .toList(),
                "Found by an exhaustive search of " + subject + ". Within its bounds, no shorter way leads there.");
    }

    /** A fault may lie too deep for the checks of a scenario to show it. Only the search itself can do so then. */
    private Counterexample reproducible(Counterexample found, Model searched, Result result, Implementations tested) {
        if (new Stage(fixtures, tested).play(found.lines()).verdict() != Verdict.PASSED) {
            return found;
        }
        List<Line> setUp = searched.setUp();
        List<Line> lines = new ArrayList<>(setUp.subList(0, setUp.size() - 1));
        lines.add(new Line.Comment("These steps lead there, but only a search can show what is wrong:"));
        found.steps()
                .lines()
                .skip(setUp.size() - 1L)
                .forEach(step -> lines.add(new Line.Comment(step.replaceFirst("^# ", ""))));
        long states = Math.max(
                ExploreParameters.STANDARD_STATES,
                Math.min(Budget.MOST_STATES, 2L * result.extent().states()));
        lines.add(Line.when(subject + " is explored with " + traffic + "at most " + states + " states"));
        lines.add(Line.then("the search proves that it never happens that \"" + found.violation() + "\""));
        return new Counterexample(found.violation(), found.detail(), lines);
    }
}
