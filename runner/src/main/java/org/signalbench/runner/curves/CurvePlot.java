package org.signalbench.runner.curves;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.signalbench.reports.chart.Axis;
import org.signalbench.reports.chart.Chart;
import org.signalbench.reports.chart.Line;
import org.signalbench.reports.chart.Plot;
import org.signalbench.reports.chart.Series;
import org.signalbench.reports.chart.Tone;
import org.signalbench.steps.braking.CurveCase;
import org.signalbench.sut.braking.Target;

/** Speed against position, with a line for each limit. The limits level off at their margins over both speeds. */
final class CurvePlot {
    private static final double STEP_KMH = 0.5;

    private record Style(String limit, String label, Tone tone, String ceiling) {}

    private static final List<Style> STYLES = List.of(
            new Style("I", "indication", Tone.GREEN, "P"),
            new Style("P", "permitted", Tone.BLUE, "P"),
            new Style("W", "warning", Tone.AMBER, "W"),
            new Style("SBI1", "service brake, end of authority", Tone.GREY, "SBI"),
            new Style("SBI2", "service brake", Tone.PURPLE, "SBI"),
            new Style("EBI", "emergency brake", Tone.RED, "EBI"),
            new Style("SBD", "service deceleration", Tone.GREY, "EBI"),
            new Style("EBD", "emergency deceleration", Tone.BLACK, "EBI"));

    private CurvePlot() {}

    static Chart of(CurveCase curves, CurveSheet sheet) {
        Target target = curves.emergency().target();
        Map<String, Double> ceiling = CurveSheet.under(curves.ceilingKmh());
        Map<String, Double> floor = CurveSheet.under(target.speedKmh());
        Map<String, Double> furthest = sheet.at(Math.max(curves.ceilingKmh(), target.speedKmh()));
        double spanM = Collections.max(furthest.values());
        double leftM = curves.locationM() - 1.15 * spanM;
        double rightM = Math.max(target.positionM(), curves.emergency().curveM(target.speedKmh())) + 0.05 * spanM;
        List<Line> lines = new ArrayList<>();
        for (Style style : STYLES) {
            if (furthest.containsKey(style.limit())) {
                boolean deceleration = style.limit().endsWith("D");
                boolean levelsOff = !deceleration && target.kind() == Target.Kind.SPEED_DECREASE;
                double footKmh = levelsOff ? Objects.requireNonNull(floor.get(style.ceiling())) : target.speedKmh();
                double topKmh = Math.max(Objects.requireNonNull(ceiling.get(style.ceiling())), footKmh);
                Series series = new Series();
                if (!deceleration) {
                    series.add(leftM, topKmh);
                }
                for (int i = (int) Math.ceil((topKmh - footKmh) / STEP_KMH); i >= 0; i--) {
                    double kmh = Math.min(topKmh, footKmh + i * STEP_KMH);
                    series.add(
                            curves.locationM()
                                    - Objects.requireNonNull(sheet.at(kmh).get(style.limit())),
                            kmh);
                }
                if (levelsOff) {
                    series.add(rightM, footKmh);
                }
                Line line = Line.through(style.limit() + ": " + style.label(), style.tone(), series);
                lines.add(deceleration ? line.withDashes() : line);
            }
        }
        List<Plot.Marker> markers =
                new ArrayList<>(List.of(new Plot.Marker(curves.locationM(), target.speedKmh(), "target", Tone.BLACK)));
        if (target.positionM() > curves.locationM()) {
            markers.add(new Plot.Marker(target.positionM(), 0, "supervised location", Tone.RED));
        }
        return new Chart(
                "Braking curves",
                Axis.linear("position (m)", leftM, rightM),
                List.of(new Plot("km/h", lines, markers)));
    }
}
