package org.signalbench.steps.atp;

import java.util.ArrayList;
import java.util.List;
import org.signalbench.reports.chart.Band;
import org.signalbench.reports.chart.Chart;
import org.signalbench.reports.chart.Line;
import org.signalbench.reports.chart.Marks;
import org.signalbench.reports.chart.Plot;
import org.signalbench.reports.chart.Series;
import org.signalbench.reports.chart.Tone;
import org.signalbench.steps.recording.Entry;
import org.signalbench.steps.recording.Messages;
import org.signalbench.steps.recording.Timeline;
import org.signalbench.sut.atp.AtpConfig;
import org.signalbench.sut.atp.AtpInput;
import org.signalbench.sut.atp.AtpOutput;
import org.signalbench.sut.atp.Signal;

/** Speed, limit, brake and bells over time. Only the "in charge" and "tolerance" bands need more than messages. */
final class AtpChart {
    private final Series speed = new Series().add(0, 0);
    private final Series maximum = new Series();
    private final Series tolerated = new Series();
    private final List<Band.Change> brake = new ArrayList<>();
    private final List<Band.Change> emergency = new ArrayList<>();
    private final List<Marks.Mark> inputs = new ArrayList<>();
    private final List<Marks.Mark> bells = new ArrayList<>();
    private final List<Marks.Mark> outputs = new ArrayList<>();
    private final double marginKmh;

    private AtpChart(double marginKmh) {
        this.marginKmh = marginKmh;
    }

    static Chart of(Timeline timeline, AtpConfig config) {
        AtpChart chart = new AtpChart(config.deltaVKmh());
        for (Timeline.Moment moment : timeline.moments()) {
            Entry entry = moment.entry();
            entry.as(AtpInput.class).ifPresent(input -> chart.add(moment.x(), input));
            entry.as(AtpOutput.class).ifPresent(output -> chart.add(moment.x(), output, entry.ruleOrNothing()));
        }
        List<Line> lines = List.of(
                Line.steps("limit from the antenna (Vm)", Tone.RED, chart.maximum),
                Line.steps("limit while tolerating (Vm + ΔV)", Tone.AMBER, chart.tolerated)
                        .withDashes(),
                Line.steps("speed", Tone.BLUE, chart.speed));
        return new Chart(
                "ATP: speed, limit, brake and bells",
                timeline.axis(),
                List.of(
                        new Plot("km/h", lines, List.of()),
                        timeline.band(AtpSteps.PARTY, "in charge", state -> Tone.GREEN),
                        timeline.band(AtpSteps.PARTY, "tolerance", state -> Tone.AMBER),
                        new Band("brake", chart.brake),
                        new Band("emergency brake", chart.emergency),
                        new Marks("bells", chart.bells),
                        new Marks("other outputs", chart.outputs),
                        new Marks("other inputs", chart.inputs)));
    }

    private void add(double x, AtpInput input) {
        if (input instanceof AtpInput.Speed reported) {
            speed.add(x, reported.kmh());
        } else if (input instanceof AtpInput.BrakeStatus status) {
            brake.add(status.on() ? new Band.Change(x, "on", "", Tone.BLUE) : Band.Change.blank(x));
        } else if (input instanceof AtpInput.AtpSignal antenna) {
            inputs.add(new Marks.Mark(x, antenna.signal().toString(), Tone.GREY));
            double kmh = antenna.signal() == Signal.BD
                    ? Double.NaN
                    : antenna.signal().maximumKmh();
            maximum.add(x, kmh);
            tolerated.add(x, kmh + marginKmh);
        } else {
            inputs.add(new Marks.Mark(x, Messages.describe(input), Tone.GREY));
        }
    }

    private void add(double x, AtpOutput output, String rule) {
        if (output instanceof AtpOutput.Bell) {
            bells.add(new Marks.Mark(x, "bell", Tone.AMBER));
        } else if (output instanceof AtpOutput.Ebrake) {
            emergency.add(new Band.Change(x, "requested", rule, Tone.RED));
        } else {
            outputs.add(new Marks.Mark(x, Messages.describe(output), Tone.GREEN));
            if (output instanceof AtpOutput.ResetAccepted) {
                emergency.add(Band.Change.blank(x));
            }
        }
    }
}
