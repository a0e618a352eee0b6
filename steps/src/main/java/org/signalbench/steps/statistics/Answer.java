package org.signalbench.steps.statistics;

import java.util.List;
import java.util.Locale;
import org.signalbench.reports.chart.Axis;
import org.signalbench.reports.chart.Band;
import org.signalbench.reports.chart.Bars;
import org.signalbench.reports.chart.Chart;
import org.signalbench.reports.chart.Tone;
import org.signalbench.reports.text.Numbers;
import org.signalbench.reports.text.TextTable;

/** What the runs say about a question, in words and charts. */
record Answer(Question question, Tally tally) {
    String counted() {
        return "it happened in " + (tally.events() == 0 ? "none" : tally.events()) + " of "
                + Numbers.count(tally.runs(), "run") + ", so the probability is " + question.interval(tally);
    }

    static String howToReplay(Tally.Run run) {
        return "To replay it, run this scenario with --seed " + run.seed();
    }

    /** Empty if no run had the event. */
    String firstEvent() {
        return tally.firstEvent()
                .map(run -> "\nIt first happened in " + run + ", whose trace is in the report.\n" + howToReplay(run))
                .orElse("");
    }

    String whyUndecided() {
        Claim claim = question.claim();
        String remedy = "Give more runs, or claim less.";
        if (!question.sequential() && tally.events() == 0 && !claim.hasLowerLimit()) {
            remedy = "That takes " + Interval.runsToShowBelow(claim.below(), question.confidence())
                    + " runs, and more if it happens in any.";
        }
        return "Too few runs to decide whether " + question + ": " + counted() + ".\n" + remedy + firstEvent();
    }

    String text() {
        String method = question.sequential()
                ? "Wald's sequential test, of at most " + Numbers.count(question.runs(), "run")
                        + ". The Clopper-Pearson interval is for information: it does not allow for stopping early"
                : "the two-sided Clopper-Pearson interval";
        return TextTable.of(List.of(
                        List.of("Claim:", question.toString()),
                        List.of("Runs:", counted()),
                        List.of("Method:", method),
                        List.of("Finding:", question.finding(tally).name().toLowerCase(Locale.ROOT))))
                + firstEvent() + "\n";
    }

    Chart intervalChart() {
        Claim claim = question.claim();
        Interval interval = question.interval(tally);
        double farthest = Math.max(interval.highest(), claim.hasUpperLimit() ? claim.below() : claim.above());
        Tone tone = switch (question.finding(tally)) {
            case SHOWN -> Tone.GREEN;
            case REFUTED -> Tone.RED;
            case UNDECIDED -> Tone.AMBER;
        };
        return new Chart(
                "The probability " + question.hazard() + " is " + interval,
                Axis.linear("probability", 0, Math.min(1, farthest * 1.2)),
                List.of(
                        range("claim", claim.above(), claim.below(), claim.toString(), Tone.BLUE),
                        range(question.confidenceInWords(), interval.lowest(), interval.highest(), runs(), tone)));
    }

    private static Band range(String label, double from, double to, String caption, Tone tone) {
        return new Band(label, List.of(new Band.Change(from, caption, "", tone), Band.Change.blank(to)));
    }

    private String runs() {
        return tally.events() + " of " + Numbers.count(tally.runs(), "run");
    }

    /** Of the margins where the monitor measures one, else of the events along the series of runs. */
    Chart histogram() {
        List<Bars.Bar> margins = tally.margins();
        if (margins.isEmpty()) {
            return new Chart(
                    "It happened in " + runs(),
                    Axis.linear("runs done", 0, (double) tally.runs()),
                    List.of(new Bars("events", tally.eventsByRun())));
        }
        // Runs that are all alike give one bar, which would fill the chart and show nothing.
        boolean spread = margins.size() > 1;
        double fromM = margins.get(0).from();
        double toM = margins.get(margins.size() - 1).to();
        return new Chart(
                "How near each run came: it happened in " + runs(),
                Axis.linear(
                        "least margin in the run (m); below 0 is a breach",
                        spread ? fromM : Math.min(0, fromM * 1.1),
                        spread ? toM : Math.max(0, toM * 1.1)),
                List.of(new Bars("runs", margins)));
    }
}
