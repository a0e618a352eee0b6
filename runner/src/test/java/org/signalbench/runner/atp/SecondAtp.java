package org.signalbench.runner.atp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.signalbench.sut.atp.AtpConfig;
import org.signalbench.sut.atp.AtpInput;
import org.signalbench.sut.atp.AtpOutput;
import org.signalbench.sut.kernel.Output;
import org.signalbench.sut.kernel.Reply;
import org.signalbench.sut.kernel.Subsystem;

/** An ATP written from the source document, which shares no logic with the built-in one, and can be given a fault. */
final class SecondAtp implements Subsystem<AtpInput, AtpOutput> {
    final Memory memory = new Memory();
    private final List<Output<AtpOutput>> outputs = new ArrayList<>();
    private final Values values;
    private final InputRules inputRules;
    private final Supervision supervision;

    SecondAtp(AtpConfig config, Fault... faults) {
        values = new Values(config, Set.of(faults));
        Consumer<AtpOutput> out = message -> outputs.add(new Output<>(memory.nowMs, message, null));
        inputRules = new InputRules(values, memory, out);
        supervision = new Supervision(values, memory, out);
        memory.brakeOn = values.has(RuleFault.STARTS_WITH_THE_BRAKE_ON);
    }

    @Override
    public Reply<AtpOutput> input(long timeMs, AtpInput message) {
        runTimers(timeMs);
        Memory before = memory.copy();
        Event event = inputRules.receive(message);
        conclude(event, before);
        if (event == Event.FIRST_SIGNAL && values.has(RuleFault.STANDBY_AFTER_THE_BELL)) {
            Collections.reverse(outputs);
        }
        return reply();
    }

    @Override
    public Reply<AtpOutput> advance(long timeMs) {
        runTimers(timeMs);
        return reply();
    }

    private void runTimers(long timeMs) {
        long lastDueMs = values.has(RuleFault.TIMER_DUE_AT_THE_END_OF_THE_STRETCH_WAITS) ? timeMs - 1 : timeMs;
        // A fault can shorten a period to nothing, and its timer would then end for ever.
        for (int ended = 0; ended < 10_000 && nextEndMs() <= lastDueMs; ended++) {
            memory.nowMs = values.has(RuleFault.TIMER_STARTS_AT_THE_END_OF_THE_STRETCH) ? timeMs : nextEndMs();
            endEarliestTimer();
            if (values.has(RuleFault.ONE_TIMER_IN_A_STRETCH_OF_TIME)) {
                break;
            }
        }
        memory.nowMs = timeMs;
    }

    private long nextEndMs() {
        return Math.min(memory.warningEndMs, memory.toleranceEndMs);
    }

    private void endEarliestTimer() {
        Memory before = memory.copy();
        boolean together = memory.toleranceEndMs == memory.warningEndMs;
        if (memory.toleranceEndMs < memory.warningEndMs
                || (together && !values.has(RuleFault.WARNING_ENDS_BEFORE_TOLERANCE))) {
            memory.toleranceEndMs = Memory.STOPPED;
            conclude(Event.TOLERANCE_END, before);
        } else {
            supervision.endWarning();
            conclude(Event.WARNING_END, before);
        }
    }

    private void conclude(Event event, Memory before) {
        for (Fault fault : values.faults()) {
            if (fault instanceof MemoryFault memoryFault) {
                memoryFault.strike(event, before, memory, values.config());
            }
        }
        if (!skipsRulesAfter(event)) {
            supervision.judge();
        }
    }

    private boolean skipsRulesAfter(Event event) {
        return switch (event) {
            case SPEED -> values.has(RuleFault.NO_RULES_AFTER_A_SPEED);
            case BRAKE_ON, BRAKE_OFF -> values.has(RuleFault.NO_RULES_AFTER_A_BRAKE_STATUS);
            case NEW_SIGNAL -> values.has(RuleFault.NO_RULES_AFTER_A_NEW_SIGNAL);
            case FIRST_SIGNAL -> values.has(RuleFault.NO_RULES_AFTER_TAKING_CHARGE);
            case TOLERANCE_END -> values.has(RuleFault.NO_RULES_AFTER_TOLERANCE);
            default -> false;
        };
    }

    private Reply<AtpOutput> reply() {
        Reply<AtpOutput> reply = new Reply<>(outputs, List.of());
        outputs.clear();
        return reply;
    }
}
