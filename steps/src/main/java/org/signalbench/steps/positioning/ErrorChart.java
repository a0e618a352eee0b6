package org.signalbench.steps.positioning;

import java.util.ArrayList;
import java.util.List;
import org.signalbench.reports.chart.Axis;
import org.signalbench.reports.chart.Band;
import org.signalbench.reports.chart.Chart;
import org.signalbench.reports.chart.Line;
import org.signalbench.reports.chart.Marks;
import org.signalbench.reports.chart.Plot;
import org.signalbench.reports.chart.Series;
import org.signalbench.reports.chart.Tone;
import org.signalbench.reports.text.Numbers;
import org.signalbench.sut.etcs.PositionEstimate;
import org.signalbench.sut.railway.Localisation;

/** One train's true position error between the bounds that it reports, with what GNSS and each balise did. */
final class ErrorChart {
    private static final int MAX_MARKS = 200;

    private final WhichTrain which;
    private final LocatedTrain train;
    private final Series upper = new Series();
    private final Series lower = new Series();
    private final Series error = new Series();
    private final List<Band.Change> environments = new ArrayList<>();
    private final List<Band.Change> fixes = new ArrayList<>();
    private final List<Marks.Mark> balises = new ArrayList<>();

    ErrorChart(WhichTrain which, LocatedTrain train) {
        this.which = which;
        this.train = train;
        train.unit().afterMeasuring(this::sample);
        train.onBalise(this::mark);
    }

    private double runM() {
        return train.unit().sensors().trueFrontM() - train.unit().sensors().startM();
    }

    private void sample() {
        Localisation unit = train.unit();
        PositionEstimate estimate = unit.location();
        if (estimate != null) {
            upper.add(runM(), estimate.confidenceM());
            lower.add(runM(), -estimate.confidenceM());
            error.add(runM(), estimate.frontM() - unit.sensors().trueFrontM());
        }
        change(environments, unit.environment().name(), Tone.GREY);
        if (!unit.hasFix()) {
            change(fixes, "none", Tone.AMBER);
        } else if (unit.receiver().isBiased()) {
            change(fixes, "biased", Tone.RED);
        } else {
            change(fixes, "good", Tone.GREEN);
        }
    }

    private void change(List<Band.Change> band, String state, Tone tone) {
        if (band.size() == MAX_MARKS) {
            band.add(Band.Change.blank(runM()));
        } else if (band.size() < MAX_MARKS
                && (band.isEmpty() || !band.get(band.size() - 1).state().equals(state))) {
            band.add(new Band.Change(runM(), state, "", tone));
        }
    }

    private void mark(BaliseOutcome outcome, String balise) {
        if (balises.size() < MAX_MARKS) {
            balises.add(
                    outcome == BaliseOutcome.ACCEPTED
                            ? new Marks.Mark(runM(), balise, Tone.GREEN)
                            : new Marks.Mark(runM(), balise + " " + outcome, Tone.AMBER));
        }
    }

    String toSvg() {
        List<Line> lines = List.of(
                Line.through("L_doubt ahead", Tone.GREY, upper).withDashes(),
                Line.through("L_doubt behind", Tone.BLACK, lower).withDashes(),
                Line.through("estimate less true position", Tone.BLUE, error));
        String start =
                Numbers.rounded(train.course().shownM(train.unit().sensors().startM()), 1);
        return new Chart(
                        "Position error of " + which,
                        Axis.linear("distance really run from " + start + " m (m)", 0, runM()),
                        List.of(
                                new Plot("m", lines, List.of()),
                                new Marks("balises", balises),
                                new Band("environment", environments),
                                new Band("GNSS fix", fixes)))
                .toSvg();
    }
}
