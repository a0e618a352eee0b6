package org.signalbench.sut.onboard.core;

import static org.signalbench.sut.etcs.Mode.FS;
import static org.signalbench.sut.etcs.Mode.OS;
import static org.signalbench.sut.etcs.Mode.PT;
import static org.signalbench.sut.etcs.Mode.SH;
import static org.signalbench.sut.etcs.Mode.SR;
import static org.signalbench.sut.etcs.Mode.UN;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.NationalValue;
import org.signalbench.sut.etcs.NationalValues;

/** Every mode: what is supervised in it, and the modes that may follow it. */
public final class ModeTable {
    /** What bounds the speed in a mode, besides its national limit. */
    public enum Supervised {
        NOTHING,
        /** The train's top speed alone. */
        TOP_SPEED,
        /** The top speed, and whatever is known of the line and of an authority. */
        LINE,
        /** The same, and the train may not move without an authority. */
        AUTHORITY
    }

    private record Row(Supervised supervised, @Nullable NationalValue limit, List<Mode> next) {}

    private static final Map<Mode, Row> ROWS =
            Arrays.stream(Mode.values()).collect(Collectors.toUnmodifiableMap(mode -> mode, ModeTable::define));

    private ModeTable() {}

    private static Row define(Mode mode) {
        return switch (mode) {
            case FS -> new Row(Supervised.AUTHORITY, null, List.of(OS, SR, SH, PT));
            case OS -> new Row(Supervised.AUTHORITY, NationalValue.V_NVONSIGHT, List.of(FS, SR, SH, PT));
            case SR -> new Row(Supervised.LINE, NationalValue.V_NVSTFF, List.of(FS, OS, SH, PT));
            case SH -> new Row(Supervised.LINE, NationalValue.V_NVSHUNT, List.of(FS, OS, SR, PT));
            case UN -> new Row(Supervised.TOP_SPEED, null, List.of(FS, OS, SR, PT));
            case PT -> new Row(Supervised.NOTHING, null, List.of(SR));
            case DE -> new Row(Supervised.TOP_SPEED, null, List.of(FS, OS, SR, SH, UN));
            case PO, SU, IS, SF, NL, SL -> new Row(Supervised.NOTHING, null, List.of());
        };
    }

    /** Staying in a mode is always permitted. */
    public static boolean permits(Mode from, Mode to) {
        return from == to || row(from).next().contains(to);
    }

    public static Supervised supervisedIn(Mode mode) {
        return row(mode).supervised();
    }

    /** Infinite for a mode without a limit of its own. */
    public static double limitKmh(Mode mode, NationalValues national) {
        NationalValue limit = row(mode).limit();
        return limit == null ? Double.POSITIVE_INFINITY : national.get(limit);
    }

    private static Row row(Mode mode) {
        return Objects.requireNonNull(ROWS.get(mode));
    }
}
