package org.signalbench.sut.onboard.core;

import static org.signalbench.sut.etcs.Mode.DE;
import static org.signalbench.sut.etcs.Mode.FS;
import static org.signalbench.sut.etcs.Mode.IS;
import static org.signalbench.sut.etcs.Mode.NL;
import static org.signalbench.sut.etcs.Mode.OS;
import static org.signalbench.sut.etcs.Mode.PO;
import static org.signalbench.sut.etcs.Mode.PT;
import static org.signalbench.sut.etcs.Mode.SF;
import static org.signalbench.sut.etcs.Mode.SH;
import static org.signalbench.sut.etcs.Mode.SL;
import static org.signalbench.sut.etcs.Mode.SR;
import static org.signalbench.sut.etcs.Mode.SU;
import static org.signalbench.sut.etcs.Mode.UN;
import static org.signalbench.sut.onboard.core.ModeTable.Supervised.AUTHORITY;
import static org.signalbench.sut.onboard.core.ModeTable.Supervised.LINE;
import static org.signalbench.sut.onboard.core.ModeTable.Supervised.NOTHING;
import static org.signalbench.sut.onboard.core.ModeTable.Supervised.STANDSTILL;
import static org.signalbench.sut.onboard.core.ModeTable.Supervised.TOP_SPEED;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.NationalValue;
import org.signalbench.sut.etcs.NationalValues;

/** Every mode: what is supervised in it, and the modes that may follow it. */
public final class ModeTable {

    /** What bounds the speed in a mode, besides its national limit. */
    public enum Supervised {
        NOTHING,
        /** The train may not move. */
        STANDSTILL,
        /** The train's top speed alone. */
        TOP_SPEED,
        /** The top speed, and whatever is known of the line and of an authority. */
        LINE,
        /** The same, and the train may not move without an authority. */
        AUTHORITY
    }

    /**
     * @param next the modes that any procedure may bring about
     * @param onCompletion the modes that follow only when the procedure of this mode has run to its end, so that no
     *     authority or late acknowledgement cuts a self test, a data entry or an isolation short
     */
    private record Row(Supervised supervised, List<Mode> next, List<Mode> onCompletion) {
        Row(Supervised supervised, Mode... next) {
            this(supervised, List.of(next), List.of());
        }

        Row completingIn(Mode... modes) {
            return new Row(supervised, next, List.of(modes));
        }
    }

    private static final Map<Mode, Row> ROWS = new EnumMap<Mode, Row>(
            Arrays.stream(Mode.values()).collect(Collectors.toMap(mode -> mode, ModeTable::define)));

    private ModeTable() {}

    private static Row define(Mode mode) {
        return switch (mode) {
            case PO -> new Row(STANDSTILL, SU, SL);
            case SU -> new Row(STANDSTILL, DE, SL, PO, IS, SF).completingIn(SR, UN);
            case DE -> new Row(STANDSTILL, FS, OS, SR, SH, NL, PO, IS, SF).completingIn(SU, UN);
            case FS -> new Row(AUTHORITY, OS, SR, SH, UN, PT, DE, SU, PO, IS, SF);
            case OS -> new Row(AUTHORITY, FS, SR, SH, UN, PT, DE, SU, PO, IS, SF);
            case SR -> new Row(LINE, FS, OS, SH, UN, PT, DE, SU, PO, IS, SF);
            case SH -> new Row(LINE, FS, OS, SR, PT, DE, SU, PO, IS, SF).completingIn(UN);
            case UN -> new Row(TOP_SPEED, FS, OS, SR, PT, DE, PO, IS, SF);
            case PT -> new Row(NOTHING, SR, PO, IS, SF);
            case NL -> new Row(NOTHING, DE, SU, PO, IS, SF).completingIn(SR, UN);
            case SL -> new Row(NOTHING, SU, PO, SF);
            case SF -> new Row(NOTHING, PO, IS);
            case IS -> new Row(NOTHING, PO).completingIn(SU, DE, FS, OS, SR, SH, UN, PT, NL);
        };
    }

    /** Staying in a mode is always permitted. */
    public static boolean permits(Mode from, Mode to) {
        return from == to || row(from).next().contains(to);
    }

    static boolean permitsOnCompletion(Mode from, Mode to) {
        return permits(from, to) || row(from).onCompletion().contains(to);
    }

    public static Supervised supervisedIn(Mode mode) {
        return row(mode).supervised();
    }

    /** Infinite for a mode without a limit of its own. */
    public static double limitKmh(Mode mode, NationalValues national) {
        return switch (mode) {
            case OS -> national.get(NationalValue.V_NVONSIGHT);
            case SR -> national.get(NationalValue.V_NVSTFF);
            case SH -> national.get(NationalValue.V_NVSHUNT);
            default -> Double.POSITIVE_INFINITY;
        };
    }

    /** Whether the on-board is shut down, failed or isolated, and so takes nothing from the track. */
    public static boolean isOutOfService(Mode mode) {
        return mode == PO || mode == SF || mode == IS;
    }

    /** Whether the unit leads a train that is under way on a line with ETCS. */
    public static boolean runsAsTrain(Mode mode) {
        return mode == FS || mode == OS || mode == SR;
    }

    private static Row row(Mode mode) {
        return Objects.requireNonNull(ROWS.get(mode));
    }
}
