package org.signalbench.steps.language;

import io.cucumber.java.ParameterType;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.signalbench.sut.kernel.Distance;
import org.signalbench.sut.kernel.Speed;

/**
 * Numbers with units. The patterns take more than is valid, so that a near miss gets its own message rather than
 * "undefined step". The parsers also serve for table cells.
 */
public final class Quantities {
    public static final String NUMBER = "[-+]?[.,]?\\d[\\d.,]*";
    public static final String SCIENTIFIC = NUMBER + "(?:[eE][-+]?\\d{1,2})?";
    public static final String SPEED = NUMBER + "\\h*km/h";
    public static final String DURATION = NUMBER + "\\h*(?:ms|s|min|h)";
    public static final String DISTANCE = NUMBER + "\\h*(?:m|km)";

    private static final Pattern NUMBER_AND_UNIT = Pattern.compile("(" + NUMBER + ")\\h*(\\S*)");
    private static final Pattern AMBIGUOUS_COMMA = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final int MAX_KMH = 1_000;
    private static final long MAX_MS = Duration.ofHours(1_000).toMillis();
    private static final int MAX_METRES = 100_000_000;

    @ParameterType(name = "speed", value = SPEED)
    @Parameter("A speed, such as 85 km/h or 80.5 km/h")
    public Speed speed(String text) {
        return parseSpeed(text);
    }

    @ParameterType(name = "duration", value = DURATION)
    @Parameter("A time in ms, s, min or h, such as 2.9 s. The clock counts whole milliseconds")
    public Duration duration(String text) {
        return parseDuration(text);
    }

    @ParameterType(name = "distance", value = DISTANCE)
    @Parameter("A length or position in m or km, such as 400 m or 1.2 km")
    public Distance distance(String text) {
        return parseDistance(text);
    }

    public static Speed parseSpeed(String text) {
        Matcher parts = split(text, SPEED, "a speed", "85 km/h");
        return new Speed(
                within(parseNumber(parts.group(1)), MAX_KMH, text, "1000 km/h").doubleValue());
    }

    public static Duration parseDuration(String text) {
        Matcher parts = split(text, DURATION, "a time", "2.9 s");
        long unitMs = switch (parts.group(2)) {
            case "h" -> 3_600_000;
            case "min" -> 60_000;
            case "s" -> 1_000;
            default -> 1;
        };
        BigDecimal ms =
                within(parseNumber(parts.group(1)).multiply(BigDecimal.valueOf(unitMs)), MAX_MS, text, "1000 h");
        if (ms.stripTrailingZeros().scale() > 0) {
            throw new BadValue(text + " is not a whole number of milliseconds", "Round it to the millisecond.");
        }
        return Duration.ofMillis(ms.longValue());
    }

    public static Distance parseDistance(String text) {
        Matcher parts = split(text, DISTANCE, "a distance", "400 m");
        BigDecimal metres =
                parseNumber(parts.group(1)).movePointRight(parts.group(2).equals("km") ? 3 : 0);
        return new Distance(within(metres, MAX_METRES, text, "100000 km").doubleValue());
    }

    /** Takes a decimal point or comma, and no thousands separator, in any locale. */
    public static BigDecimal parseNumber(String text) {
        if (AMBIGUOUS_COMMA.matcher(text).matches()) {
            throw new BadValue(
                    text + " is ambiguous: the comma could mark decimals or thousands",
                    "Write " + text.replace(",", "") + " or " + text.replace(',', '.') + ".");
        }
        try {
            return new BigDecimal(text.replace(',', '.'));
        } catch (NumberFormatException notANumber) {
            throw new BadValue("\"" + text + "\" is not a number", "Use one decimal mark and no thousands separator.");
        }
    }

    private static Matcher split(String text, String pattern, String kind, String example) {
        Matcher parts = NUMBER_AND_UNIT.matcher(text);
        if (!parts.matches() || !text.matches(pattern)) {
            throw new BadValue("\"" + text + "\" is not " + kind, "Write it with its unit, such as " + example + ".");
        }
        return parts;
    }

    private static BigDecimal within(BigDecimal value, long highest, String text, String highestInWords) {
        if (value.signum() < 0 || value.compareTo(BigDecimal.valueOf(highest)) > 0) {
            throw new BadValue(text + " is out of range", "Give a value from 0 to " + highestInWords + ".");
        }
        return value;
    }
}
