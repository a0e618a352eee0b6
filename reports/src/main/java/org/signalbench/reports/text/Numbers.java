package org.signalbench.reports.text;

import java.math.BigDecimal;

/** Numbers as people read them, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    /** Every digit, with no exponent and no trailing zero. */
    public static String exact(double value) {
        if (value == (long) value) {
            return Long.toString((long) value);
        }
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }

    public static String rounded(double value, int decimals) {
        double scale = Math.pow(10, decimals);
        return exact(Math.rint(value * scale) / scale);
    }

    public static String seconds(long ms) {
        return exact(ms / 1000.0) + " s";
    }

    /** "1 scenario", "2 scenarios". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
