package org.signalbench.steps.explore.atp;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.explore.search.Variable;
import org.signalbench.steps.explore.search.World;
import org.signalbench.sut.atp.AtpConfig;
import org.signalbench.sut.atp.AtpOutput;
import org.signalbench.sut.atp.Signal;

/**
 * What the catalogue obliges an ATP to say, worked out from its inputs alone. Speeds are places in a list, and times
 * are ticks, so it shares not even its arithmetic with an ATP.
 */
@SuppressWarnings("EnumOrdinal") // The numbers never leave one search.
final class Duties {
    private static final AtpOutput BELL = new AtpOutput.Bell();
    private static final AtpOutput EBRAKE = new AtpOutput.Ebrake();
    private static final BigDecimal JUST_ABOVE_KMH = new BigDecimal("0.001");

    /** Since it was last emptied. */
    final List<AtpOutput> due = new ArrayList<>();

    /** In km/h and rising: each speed at which a rule changes, and one in each gap and above the last. */
    final List<BigDecimal> speeds = new ArrayList<>();

    private final int[] maximum = new int[Signal.values().length];
    private final int[] tolerated = new int[Signal.values().length];
    private final int warningTicks;
    private final int toleranceTicks;
    private final Variable speed;
    private final Variable braking;
    private final Variable inCharge;
    private final Variable signal;
    private final Variable latched;
    private final Variable warningLeft;
    private final Variable toleranceLeft;

    Duties(World world, AtpConfig config, long tickMs) {
        listSpeeds(BigDecimal.valueOf(config.deltaVKmh()));
        warningTicks = ticks(config.warningMs(), tickMs);
        toleranceTicks = ticks(config.toleranceMs(), tickMs);
        speed = world.variable(speeds.size());
        braking = world.variable(1);
        inCharge = world.variable(1);
        signal = world.variable(maximum.length);
        latched = world.variable(1);
        warningLeft = world.variable(warningTicks);
        toleranceLeft = world.variable(toleranceTicks);
    }

    private static int ticks(long periodMs, long tickMs) {
        if (periodMs / tickMs > Integer.MAX_VALUE) {
            throw new Inconclusive(
                    "A time of " + periodMs + " ms has too many steps of " + tickMs + " ms to be searched. Round it.");
        }
        return (int) (periodMs / tickMs);
    }

    private void listSpeeds(BigDecimal marginKmh) {
        List<Signal> signals =
                Stream.of(Signal.values()).filter(read -> read != Signal.BD).toList();
        TreeSet<BigDecimal> borders = new TreeSet<>(Set.of(BigDecimal.ZERO));
        signals.forEach(read -> borders.addAll(List.of(kmh(read), kmh(read).add(marginKmh))));
        for (BigDecimal border : borders) {
            BigDecimal next = Objects.requireNonNullElse(borders.higher(border), border.add(BigDecimal.TEN));
            speeds.add(border);
            speeds.add(border.add(JUST_ABOVE_KMH.min(next.subtract(border).divide(BigDecimal.valueOf(2)))));
        }
        for (Signal read : signals) {
            maximum[read.ordinal()] = Collections.binarySearch(speeds, kmh(read));
            tolerated[read.ordinal()] =
                    Collections.binarySearch(speeds, kmh(read).add(marginKmh));
        }
    }

    // From the name, since the ATP's own figure is under test.
    private static BigDecimal kmh(Signal read) {
        return new BigDecimal(read.name().replaceAll("\\D", ""));
    }

    void speedIs(int place) {
        speed.set(place);
    }

    void brakeIs(boolean on) {
        braking.set(on);
    }

    /** ATP-3, ATP-note-2. */
    void antennaReads(Signal read) {
        if (read == Signal.BD) {
            chargeEnds();
        } else {
            demand(!inCharge.isSet(), new AtpOutput.ErtmsStandby());
            inCharge.set(true);
            signal.set(read.ordinal());
        }
    }

    /** ATP-2a. */
    void chargeEnds() {
        Stream.of(inCharge, signal, warningLeft, toleranceLeft).forEach(variable -> variable.set(0));
    }

    /** ATP-1.3. */
    void beacon() {
        emergencyIf(inCharge.isSet());
    }

    /** ATP-4, ATP-4a, ATP-5. */
    void reset() {
        due.add(speed.isSet() ? new AtpOutput.ResetRefused() : new AtpOutput.ResetAccepted());
        if (!speed.isSet()) {
            latched.set(false);
            chargeEnds();
        }
    }

    /** ATP-1.2.2, ATP-1.1.1a, in the order of ATP-1.2.2a. */
    void tick() {
        boolean warned = warningLeft.isSet();
        if (runsOut(toleranceLeft)) {
            settle();
        }
        if (warned && runsOut(warningLeft)) {
            emergencyIf(!braking.isSet() && speed.get() > limit());
        }
    }

    /** ATP-1.2.1, ATP-1.1.1, ATP-1.1.2, which apply after everything. */
    void settle() {
        boolean supervised = inCharge.isSet() && !latched.isSet();
        if (speed.get() < maximum[signal.get()]) {
            toleranceLeft.set(0);
        }
        boolean tooFast = supervised && speed.get() > limit();
        if (demand(tooFast && !braking.isSet() && !warningLeft.isSet(), BELL)) {
            warningLeft.set(warningTicks);
        }
        if (tooFast && braking.isSet() && speed.get() < tolerated[signal.get()]) {
            due.addAll(List.of(BELL, BELL, BELL));
            toleranceLeft.set(toleranceTicks);
        }
    }

    private int limit() {
        return (toleranceLeft.isSet() ? tolerated : maximum)[signal.get()];
    }

    /** ATP-note-4. */
    private void emergencyIf(boolean cause) {
        if (demand(cause, EBRAKE)) {
            latched.set(true);
            warningLeft.set(0);
            toleranceLeft.set(0);
        }
    }

    private boolean demand(boolean cause, AtpOutput output) {
        return cause && due.add(output);
    }

    private static boolean runsOut(Variable ticksLeft) {
        int before = ticksLeft.get();
        ticksLeft.set(Math.max(0, before - 1));
        return before == 1;
    }
}
