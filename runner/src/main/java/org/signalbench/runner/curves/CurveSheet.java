package org.signalbench.runner.curves;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.signalbench.reports.text.Json;
import org.signalbench.reports.text.Numbers;
import org.signalbench.steps.braking.CurveCase;
import org.signalbench.sut.braking.Approach;
import org.signalbench.sut.braking.FixedValues;
import org.signalbench.sut.braking.Limits;
import org.signalbench.sut.braking.ReleaseSpeed;

/** The limits of a curve case, in metres before its target. */
public final class CurveSheet {
    private final CurveCase curves;

    public CurveSheet(CurveCase curves) {
        this.curves = curves;
    }

    /** By the limits' usual names. Below the target's speed the curve has ended, and there are none. */
    Map<String, Double> at(double kmh) {
        Map<String, Double> row = new LinkedHashMap<>();
        Approach emergency = curves.emergency();
        if (kmh < emergency.target().speedKmh()) {
            return row;
        }
        Approach service = curves.service();
        Limits second = emergency.limits(curves.motionAt(kmh));
        Limits first = service == null ? second : service.limits(curves.motionAt(kmh));
        row.put("EBD", emergency.curveM(kmh));
        if (service != null) {
            row.put("SBD", service.curveM(kmh));
        }
        row.put("EBI", second.emergencyBrakeM());
        if (service != null) {
            row.put("SBI1", first.serviceBrakeM());
        }
        row.put("SBI2", second.serviceBrakeM());
        row.put("W", Math.min(first.warningM(), second.warningM()));
        row.put("P", Math.min(first.permittedM(), second.permittedM()));
        row.put("I", Math.min(first.indicationM(), second.indicationM()));
        row.replaceAll((name, positionM) -> curves.locationM() - positionM);
        return row;
    }

    /** The speeds at which each limit acts under a constant limit. */
    static Map<String, Double> under(double limitKmh) {
        Map<String, Double> speeds = new LinkedHashMap<>();
        speeds.put("P", limitKmh);
        speeds.put("W", FixedValues.warningKmh(limitKmh));
        speeds.put("SBI", FixedValues.serviceBrakeKmh(limitKmh));
        speeds.put("EBI", FixedValues.emergencyBrakeKmh(limitKmh));
        return speeds;
    }

    public Json.Fields toJson() {
        List<Json.Fields> rows = new ArrayList<>();
        for (int kmh = 0; kmh <= CurveCase.USUAL_TOP_KMH; kmh += CurveCase.ROW_KMH) {
            Json.Fields row = Json.object().with("v_kmh", kmh);
            if (kmh <= curves.topKmh()) {
                // Adding zero turns -0.0 into 0.0.
                at(kmh).forEach((name, metres) -> row.with(name, Math.rint(metres * 1000) / 1000 + 0.0));
            }
            rows.add(row);
        }
        return Json.object().with("rows", rows);
    }

    public String toTable() {
        List<String> names = List.copyOf(at(curves.topKmh()).keySet());
        StringBuilder text =
                new StringBuilder("Metres before the target at " + Numbers.exact(curves.locationM()) + " m\n\n");
        text.append(line("km/h", names.stream()));
        for (int kmh = 0; kmh <= curves.topKmh(); kmh += CurveCase.ROW_KMH) {
            text.append(line(Integer.toString(kmh), at(kmh).values().stream().map(CurveSheet::tenths)));
        }
        if (curves.topKmh() < CurveCase.USUAL_TOP_KMH) {
            text.append("Higher speeds are left out: the brakes could not hold the train on a descent.\n");
        }
        text.append(under(curves.ceilingKmh()).entrySet().stream()
                .map(limit -> limit.getKey() + " " + Numbers.rounded(limit.getValue(), 2))
                .collect(Collectors.joining(", ", "\nUnder the line speed: ", " km/h\n")));
        double preIndicationM = Stream.of(curves.emergency(), curves.service())
                .filter(Objects::nonNull)
                .mapToDouble(approach -> approach.preIndicationM(curves.ceilingKmh()))
                .min()
                .orElseThrow();
        text.append("Target monitoring from ").append(before(preIndicationM));
        ReleaseSpeed release = curves.release();
        if (release != null) {
            text.append("Release speed ")
                    .append(Numbers.exact(release.kmh()))
                    .append(" km/h from ")
                    .append(before(release.fromM()));
        }
        return text.toString();
    }

    public String toSvg() {
        return CurvePlot.of(curves, this).toSvg();
    }

    private String before(double positionM) {
        return tenths(curves.locationM() - positionM) + " m before the target\n";
    }

    private static String tenths(double metres) {
        return String.format(Locale.ROOT, "%.1f", Math.rint(metres * 10) / 10 + 0.0);
    }

    private static String line(String first, Stream<String> cells) {
        return "%4s".formatted(first) + cells.map(" %8s"::formatted).collect(Collectors.joining()) + "\n";
    }
}
