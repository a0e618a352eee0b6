package org.signalbench.steps.vss;

import static org.signalbench.steps.vss.VssWatch.VSS_LOGIC;

import io.cucumber.java.en.Then;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.signalbench.reports.text.Numbers;
import org.signalbench.reports.text.TextTable;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.bench.Mismatch;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.track.LayoutName;
import org.signalbench.steps.track.ScenarioLayout;
import org.signalbench.sut.etcs.VssState;

/** The steps that judge the VSS logic. */
public final class VssChecks {
    private static final int CHANGES_IN_A_FAILURE = 20;

    private final Bench bench;
    private final ScenarioLayout layout;
    private final SectionLog log;

    public VssChecks(Bench bench, ScenarioLayout layout, VssWatch logic) {
        this.bench = bench;
        this.layout = layout;
        this.log = logic.log();
    }

    @Then("the sections are")
    @Step(
            meaning = "Each VSS in the table is now in the state under it: free, occupied, ambiguous or unknown.",
            example = """
                    the sections are
                    | VSS12 | VSS21   | VSS22   | VSS23 |
                    | free  | unknown | unknown | free  |""",
            needs = VSS_LOGIC)
    public void sectionsAre(SectionRow expected) {
        expectNow(expected);
        log.startAfresh();
    }

    @Then("the sections passed through")
    @Step(
            meaning = "The VSSs were in these states together, however briefly, since the last \"the sections are\".",
            example = """
                    the sections passed through
                    | VSS21    | VSS22    |
                    | occupied | occupied |""",
            needs = VSS_LOGIC)
    public void passedThrough(SectionRow expected) {
        if (!log.passedThrough(expected::holdsIn)) {
            throw mismatch("the sections pass through the expected row", "no change led to it", expected);
        }
    }

    @Then("{vss} is {vss-state}")
    @Step(meaning = "The VSS is now in this state.", example = "VSS21 is unknown", needs = VSS_LOGIC)
    public void sectionIs(LayoutName vss, VssState state) {
        expectNow(new SectionRow(Map.of(vss.id(), state)));
    }

    @Then("{vss} is not free")
    @Step(meaning = "The VSS is now occupied, ambiguous or unknown.", example = "VSS21 is not free", needs = VSS_LOGIC)
    public void isNotFree(LayoutName vss) {
        VssState state = log.now().get(vss.id());
        if (state == null || state == VssState.FREE) {
            throw bench.mismatch(vss + " is not free", describe(List.of(vss.id()), log.now()) + "\n" + transitions());
        }
    }

    @Then("{vss} has stayed {vss-state}")
    @Step(
            meaning = "The VSS is in this state, and has not left it, however briefly, since the last \"the sections"
                    + " are\" or the start.",
            example = "VSS21 has stayed ambiguous",
            needs = VSS_LOGIC)
    public void stayed(LayoutName vss, VssState state) {
        sectionIs(vss, state);
        if (log.hasChanged(vss.id())) {
            throw bench.mismatch(vss + " stays " + state, "it has changed\n" + transitions());
        }
    }

    @Then("{vss} became {vss-state} by {vss-transition}")
    @Step(
            meaning = "The last time that the VSS took this state, it did so by this transition. Inconclusive for an"
                    + " implementation that does not name its transitions.",
            example = "VSS21 became unknown by #7A",
            needs = VSS_LOGIC)
    public void became(LayoutName vss, VssState state, String by) {
        String expected = vss + " becomes " + state + " by " + by;
        SectionLog.Change change = log.take(vss.id(), state)
                .orElseThrow(
                        () -> bench.mismatch(expected, "it has made no new change to " + state + "\n" + transitions()));
        if (change.rule() == null) {
            throw new Inconclusive(vss + " became " + state + ", but the VSS logic does not name its transitions, so "
                    + by + " cannot be checked.");
        }
        if (!by.equals(change.rule())) {
            throw bench.mismatch(expected, "it became " + state + " by " + change.rule() + "\n" + transitions());
        }
    }

    private void expectNow(SectionRow expected) {
        List<String> wrong = expected.states().keySet().stream()
                .filter(vss -> expected.states().get(vss) != log.now().get(vss))
                .toList();
        if (!wrong.isEmpty()) {
            throw mismatch(describe(wrong, expected.states()), describe(wrong, log.now()), expected);
        }
    }

    private static String describe(List<String> vss, Map<String, VssState> states) {
        return vss.stream()
                .map(id -> id + " is " + SectionComparison.observed(states, id))
                .collect(Collectors.joining(", "));
    }

    private Mismatch mismatch(String expected, String observed, SectionRow row) {
        String rows = SectionComparison.of(layout.way(), row.states(), log.now());
        return bench.mismatch(expected, observed + "\n" + rows + "\n" + transitions());
    }

    private String transitions() {
        List<SectionLog.Change> changes = log.changes();
        if (changes.isEmpty()) {
            return "No transition has fired since the last table.";
        }
        int skipped = Math.max(0, changes.size() - CHANGES_IN_A_FAILURE);
        List<List<String>> rows = changes.stream()
                .skip(skipped)
                .map(change -> List.of(
                        "",
                        Numbers.seconds(change.timeMs()),
                        change.vss(),
                        "to " + change.state(),
                        Objects.requireNonNullElse(change.rule(), "")))
                .toList();
        return "Transitions since the last table" + (skipped == 0 ? "" : ", but for the first " + skipped) + ":\n"
                + TextTable.of(rows);
    }
}
