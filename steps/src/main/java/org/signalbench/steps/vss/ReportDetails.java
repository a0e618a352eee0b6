package org.signalbench.steps.vss;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Quantities;
import org.signalbench.steps.language.Words;
import org.signalbench.sut.etcs.Integrity;
import org.signalbench.sut.track.Heading;

/** What a scripted position report says beside its position. An empty value was not given. */
public record ReportDetails(
        Integrity integrity,
        Optional<Heading> heading,
        Optional<Double> lengthM,
        Optional<Double> speedKmh,
        double confidenceM,
        Optional<Double> safeLengthM,
        long ageMs,
        boolean leading) {
    static final String HELP = "First one of: integrity confirmed, integrity confirmed by the driver, integrity lost,"
            + " no integrity information. Then, after commas, any of: speed 72 km/h, length 200 m, facing down (these"
            + " three hold for later reports too; at first 0 km/h, 200 m, up), confidence 20 m (either side; else 0 m),"
            + " safe length 230 m (else length plus confidence), age 2 s (else 0 s), mode sleeping, mode non-leading";

    private static final Map<String, Integrity> INTEGRITY = new TreeMap<>(Map.of(
            "integrity confirmed", Integrity.CONFIRMED,
            "integrity confirmed by the driver", Integrity.CONFIRMED_BY_DRIVER,
            "integrity lost", Integrity.LOST,
            "no integrity information", Integrity.NO_INFORMATION));
    private static final List<String> NAMES =
            List.of("speed", "length", "facing", "confidence", "safe length", "age", "mode");
    private static final Pattern NAME_AND_VALUE = Pattern.compile("(safe length|\\S*)\\h*(.*)");

    static ReportDetails parse(String text) {
        List<String> items = List.of(text.split(",\\h+", -1));
        String integrity = Words.choose(items.get(0), INTEGRITY.keySet(), name -> name, "an integrity status");
        Map<String, String> values = new HashMap<>();
        for (String item : items.subList(1, items.size())) {
            Matcher parts = NAME_AND_VALUE.matcher(item);
            String name = Words.choose(parts.matches() ? parts.group(1) : item, NAMES, it -> it, "a part of a report");
            if (values.put(name, parts.group(2)) != null) {
                throw new BadValue("the report gives its " + name + " twice", "Remove one of the two.");
            }
        }
        Function<String, Optional<String>> value = name -> Optional.ofNullable(values.get(name));
        return new ReportDetails(
                Objects.requireNonNull(INTEGRITY.get(integrity)),
                value.apply("facing")
                        .map(word -> Words.choose(word, List.of(Heading.values()), Heading::toString, "a direction")),
                value.apply("length").map(ReportDetails::length),
                value.apply("speed").map(speed -> Quantities.parseSpeed(speed).kmh()),
                value.apply("confidence")
                        .map(it -> Quantities.parseDistance(it).metres())
                        .orElse(0.0),
                value.apply("safe length").map(ReportDetails::length),
                value.apply("age")
                        .map(age -> Quantities.parseDuration(age).toMillis())
                        .orElse(0L),
                value.apply("mode")
                        .map(mode -> Words.choose(mode, List.of("sleeping", "non-leading"), it -> it, "a mode"))
                        .isEmpty());
    }

    static double length(String text) {
        double lengthM = Quantities.parseDistance(text).metres();
        if (lengthM == 0) {
            throw new BadValue("a train cannot be " + text + " long", "Give a length above 0 m.");
        }
        return lengthM;
    }
}
