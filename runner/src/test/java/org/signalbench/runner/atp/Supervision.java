package org.signalbench.runner.atp;

import java.util.Collections;
import java.util.function.Consumer;
import org.signalbench.sut.atp.AtpOutput;

/** Requirements 1.1, 1.2 and 1.4 of the source: how a {@link SecondAtp} judges the speed. */
final class Supervision {
    private final Values values;
    private final Memory memory;
    private final Consumer<AtpOutput> out;
    private boolean hasWarned;
    private boolean hasTolerated;

    Supervision(Values values, Memory memory, Consumer<AtpOutput> out) {
        this.values = values;
        this.memory = memory;
        this.out = out;
    }

    void judge() {
        if (!active()) {
            return;
        }
        if (endsTolerance()) {
            memory.toleranceEndMs = Memory.STOPPED;
        }
        if (!tooFast()) {
            ring(values.has(RuleFault.SLIP_BELL_WITHIN_THE_LIMIT) && memory.kmh > 0 ? 1 : 0);
        } else if (memory.brakeOn && earnsTolerance()) {
            tolerate();
        } else if (!memory.brakeOn || values.has(RuleFault.WARNING_DESPITE_THE_BRAKE)) {
            warn();
        }
    }

    void endWarning() {
        memory.warningEndMs = Memory.STOPPED;
        boolean unbraked = !memory.brakeOn || values.has(RuleFault.BRAKES_DESPITE_THE_BRAKE);
        if (active() && unbraked && (tooFast() || values.has(RuleFault.MODEL_BRAKES_THOUGH_SLOWED))) {
            out.accept(new AtpOutput.Ebrake());
            memory.latched = !values.has(RuleFault.OVERSPEED_BRAKE_NOT_LATCHED);
        }
    }

    private boolean active() {
        return memory.inCharge() && (!memory.latched || values.has(RuleFault.SUPERVISES_WHILE_LATCHED));
    }

    private boolean tooFast() {
        boolean margin = values.has(RuleFault.MARGIN_ALWAYS_ALLOWED)
                || (memory.tolerating() && !values.has(RuleFault.MARGIN_NEVER_ALLOWED));
        double limit = vm() + (margin ? values.marginKmh() : 0);
        if (values.has(RuleFault.TOO_FAST_ONLY_A_TENTH_ABOVE_THE_LIMIT)) {
            return memory.kmh >= limit + 0.1;
        }
        return values.has(RuleFault.TOO_FAST_AT_THE_LIMIT) ? memory.kmh >= limit : memory.kmh > limit;
    }

    private boolean endsTolerance() {
        if (values.has(RuleFault.TOLERANCE_HOLDS_BELOW_VM)) {
            return false;
        }
        return values.has(RuleFault.MODEL_LEAVES_TOLERANCE_AT_VM) ? memory.kmh <= vm() : memory.kmh < vm();
    }

    private boolean earnsTolerance() {
        if (memory.tolerating()
                || (memory.warning() && values.has(RuleFault.TOLERANCE_WAITS_FOR_THE_WARNING))
                || (hasTolerated && values.has(RuleFault.ONLY_THE_FIRST_TOLERANCE))) {
            return false;
        }
        double ceiling =
                values.has(RuleFault.SLIP_VM_TIMES_MARGIN) ? vm() * values.marginKmh() : vm() + values.marginKmh();
        return memory.kmh < ceiling
                || (memory.kmh == ceiling && values.has(RuleFault.MODEL_TOLERATES_AT_VM_PLUS_MARGIN))
                || values.has(RuleFault.TOLERANCE_AT_ANY_SPEED);
    }

    private void tolerate() {
        ring(values.toleranceBells());
        memory.toleranceEndMs = memory.nowMs + values.toleranceMs();
        hasTolerated = true;
        if (values.has(RuleFault.TOLERANCE_ENDS_THE_WARNING)) {
            memory.warningEndMs = Memory.STOPPED;
        }
    }

    private void warn() {
        if (memory.warning()) {
            ring(values.has(RuleFault.WARNING_RINGS_AGAIN) ? 1 : 0);
        } else if (!(hasWarned && values.has(RuleFault.ONLY_THE_FIRST_WARNING))) {
            ring(values.warningBells());
            memory.warningEndMs = memory.nowMs + values.warningMs();
            hasWarned = true;
        }
    }

    private void ring(int bells) {
        Collections.<AtpOutput>nCopies(bells, new AtpOutput.Bell()).forEach(out);
    }

    private double vm() {
        return values.vmKmh(memory.signal);
    }
}
