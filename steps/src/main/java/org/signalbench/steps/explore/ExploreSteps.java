package org.signalbench.steps.explore;

import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.signalbench.steps.atp.AtpSteps;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.bench.Mismatch;
import org.signalbench.steps.explore.atp.AtpModel;
import org.signalbench.steps.explore.interlocking.InterlockingModel;
import org.signalbench.steps.explore.search.Budget;
import org.signalbench.steps.explore.search.Counterexample;
import org.signalbench.steps.explore.search.Ending;
import org.signalbench.steps.explore.search.Model;
import org.signalbench.steps.explore.search.Property;
import org.signalbench.steps.explore.search.Result;
import org.signalbench.steps.explore.search.Search;
import org.signalbench.steps.explore.search.Subject;
import org.signalbench.steps.explore.search.Traffic;
import org.signalbench.steps.explore.vss.VssModel;
import org.signalbench.steps.interlocking.ScenarioBox;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.track.LayoutFixture;
import org.signalbench.steps.track.ScenarioLayout;
import org.signalbench.steps.vss.VssWatch;
import org.signalbench.sut.kernel.Implementations;

/** The steps that search every state of a subsystem, and judge what was found. */
public final class ExploreSteps {
    private static final String SEARCH = "a search";
    private static final Duration WALL_CLOCK_CAP = Duration.ofMinutes(30);

    private final Bench bench;
    private final ScenarioLayout layout;
    private final AtpSteps atp;
    private final ScenarioBox box;
    private final VssWatch vss;
    private @Nullable Result result;

    public ExploreSteps(Bench bench, ScenarioLayout layout, AtpSteps atp, ScenarioBox box, VssWatch vss) {
        this.bench = bench;
        this.layout = layout;
        this.atp = atp;
        this.box = box;
        this.vss = vss;
    }

    @When("{explorable} is explored{search-bounds}")
    @Step(
            meaning =
                    "Tries every move in every state, from the start, with the scenario's layout, settings and timers. Short"
                            + " timers keep the states few. Inconclusive for an outside implementation.",
            example = "the interlocking is explored with 2 trains and faults",
            starts = {SEARCH, AtpSteps.ATP, ScenarioBox.INTERLOCKING, VssWatch.VSS_LOGIC})
    public void explore(ExploreParameters.Explored explored, ExploreParameters.Bounds bounds) {
        Budget budget = new Budget(bounds.states(), bounds.depth(), WALL_CLOCK_CAP, Budget.MOST_BYTES);
        Result found = Search.of(model(explored.subject(), bounds.traffic()), budget, Set.of(), extent -> {});
        bench.attachText("Search", () -> ResultText.of(found, Property.of(explored.subject())));
        result = found;
    }

    private Model model(Subject subject, Traffic traffic) {
        Implementations tested = bench.settings().implementations();
        if (subject == Subject.ATP) {
            return new AtpModel(tested, atp.config());
        }
        LayoutFixture fixture =
                layout.named().orElseThrow(() -> new Inconclusive("The scenario has not named a layout."));
        String name = bench.fixtures().nameOf(fixture).orElseThrow();
        return subject == Subject.INTERLOCKING
                ? new InterlockingModel(tested, name, fixture, box.timesOfAPlainStart(), traffic)
                : new VssModel(
                        tested,
                        name,
                        fixture,
                        new VssModel.Settings(vss.settings(), bench.fixtures().nameOf(vss.fixture()), vss.fixture()),
                        traffic);
    }

    @Then("the search proves that it never happens that {property}")
    @Step(
            meaning =
                    "Passes only if the search finished and found no such state. Fails with the shortest counterexample, as a"
                            + " scenario. Inconclusive if the search was cut short without one.",
            example = "the search proves that it never happens that \"conflicting routes are formed\"",
            needs = SEARCH)
    public void proves(ExploreParameters.Sought sought) {
        Counterexample found = result().violations().get(sought.property());
        if (found != null) {
            attach(found);
            throw new Mismatch("Expected: it never happens that " + sought.property() + "\nObserved: " + found.detail()
                    + "\nThe shortest way there:\n" + found.steps().indent(2).stripTrailing());
        }
        requireFinished("that it never happens that " + sought.property());
    }

    @Then("the search finds that {property}")
    @Step(
            meaning =
                    "The search found a way there, which the report shows as a scenario. Inconclusive if it was cut short"
                            + " without one.",
            example = "the search finds that \"a train stands on a free VSS\"",
            needs = SEARCH)
    public void finds(ExploreParameters.Sought sought) {
        Counterexample found = result().violations().get(sought.property());
        if (found == null) {
            requireFinished("whether it can happen that " + sought.property());
            throw new Mismatch("Expected: it can happen that " + sought.property() + "\nObserved: it cannot. "
                    + result().summary());
        }
        attach(found);
    }

    @Then("the search fires every rule")
    @Step(
            meaning =
                    "Each of the subsystem's named rules has fired. Inconclusive if one has not and the search was cut short.",
            example = "the search fires every rule",
            needs = SEARCH)
    public void firesAll() {
        expectUnfired(List.of());
    }

    @Then("the search fires every rule but {rule-names}")
    @Step(
            meaning = "Exactly these rules cannot be reached. Inconclusive if the search was cut short.",
            example = "the search fires every rule but \"3.2 point blocking; 6.2 transit blocking\"",
            needs = SEARCH)
    public void firesAllBut(ExploreParameters.Rules unreachable) {
        expectUnfired(unreachable.names());
    }

    private void expectUnfired(List<String> expected) {
        List<String> unfired = result().rulesNotFired();
        if (!unfired.isEmpty() && unfired.containsAll(expected)) {
            requireFinished("whether these rules can fire: " + ResultText.list(unfired));
        }
        if (!Set.copyOf(unfired).equals(Set.copyOf(expected))) {
            throw new Mismatch("Expected: the rules that never fire are: " + ResultText.list(expected)
                    + "\nObserved: they are: " + ResultText.list(unfired));
        }
    }

    private void requireFinished(String claim) {
        if (result().ending() != Ending.FINISHED) {
            throw new Inconclusive("It is not shown " + claim + ". " + result().summary()
                    + "\nRaise the limit, or search with a smaller layout, fewer trains or shorter timers.");
        }
    }

    private void attach(Counterexample found) {
        bench.attachText("Counterexample: " + found.violation(), () -> found.feature("Found by an exhaustive search."));
    }

    private Result result() {
        if (result == null) {
            throw new Inconclusive("Nothing has been explored.");
        }
        return result;
    }
}
