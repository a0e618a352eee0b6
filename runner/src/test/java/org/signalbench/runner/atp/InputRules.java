package org.signalbench.runner.atp;

import java.util.function.Consumer;
import org.signalbench.sut.atp.AtpInput;
import org.signalbench.sut.atp.AtpOutput;
import org.signalbench.sut.atp.Signal;

/** Requirements 1.3, 3, 4 and 5 of the source: what each input does to a {@link SecondAtp}. */
final class InputRules {
    private final Values values;
    private final Memory memory;
    private final Consumer<AtpOutput> out;
    private boolean hasTakenCharge;

    InputRules(Values values, Memory memory, Consumer<AtpOutput> out) {
        this.values = values;
        this.memory = memory;
        this.out = out;
    }

    Event receive(AtpInput input) {
        if (input instanceof AtpInput.Speed speed) {
            memory.kmh = values.measured(speed.kmh());
            return Event.SPEED;
        }
        if (input instanceof AtpInput.BrakeStatus brake) {
            memory.brakeOn = brake.on();
            return brake.on() ? Event.BRAKE_ON : Event.BRAKE_OFF;
        }
        if (input instanceof AtpInput.AtpSignal antenna) {
            return antenna.signal() == Signal.BD ? switchOff() : read(antenna.signal());
        }
        if (input instanceof AtpInput.ErtmsSignal) {
            memory.loseCharge();
            return Event.ERTMS_SIGNAL;
        }
        return input instanceof AtpInput.BeaconStop ? beaconStop() : reset();
    }

    private Event switchOff() {
        if (!memory.inCharge() && values.has(RuleFault.SLIP_STANDBY_AT_BD)) {
            out.accept(new AtpOutput.ErtmsStandby());
        }
        if (values.has(RuleFault.MODEL_BD_ENDS_THE_EMERGENCY_BRAKE)) {
            memory.latched = false;
        }
        memory.loseCharge();
        return Event.BD;
    }

    private Event read(Signal signal) {
        if (asksForStandby(signal)) {
            out.accept(new AtpOutput.ErtmsStandby());
        }
        Signal last = memory.signal;
        memory.signal = signal;
        hasTakenCharge = true;
        if (last == Signal.BD) {
            return Event.FIRST_SIGNAL;
        }
        return last == signal ? Event.REPEATED_SIGNAL : Event.NEW_SIGNAL;
    }

    private boolean asksForStandby(Signal signal) {
        if (memory.inCharge()) {
            return values.has(RuleFault.STANDBY_AT_EVERY_SIGNAL)
                    || (signal != memory.signal && values.has(RuleFault.STANDBY_AT_A_NEW_SIGNAL));
        }
        return !(values.has(RuleFault.NO_STANDBY)
                || (hasTakenCharge && values.has(RuleFault.ONLY_THE_FIRST_STANDBY))
                || (memory.latched && values.has(RuleFault.NO_STANDBY_WHILE_LATCHED)));
    }

    private Event beaconStop() {
        boolean ignored = (memory.latched && values.has(RuleFault.BEACON_IGNORED_WHILE_LATCHED))
                || (memory.kmh == 0 && values.has(RuleFault.BEACON_IGNORED_AT_STANDSTILL))
                || (memory.brakeOn && values.has(RuleFault.BEACON_IGNORED_WHILE_BRAKING));
        if (!ignored && (memory.inCharge() || values.has(RuleFault.BEACON_OBEYED_WHEN_NOT_IN_CHARGE))) {
            out.accept(new AtpOutput.Ebrake());
            memory.latched = true;
        }
        return Event.BEACON;
    }

    private Event reset() {
        boolean standing = memory.kmh == 0
                || (memory.kmh < 0.1 && values.has(RuleFault.RESET_AT_A_CRAWL))
                || (!memory.inCharge() && values.has(RuleFault.RESET_AT_ANY_SPEED_WHEN_NOT_IN_CHARGE));
        boolean blocked = (!memory.brakeOn && values.has(RuleFault.RESET_NEEDS_THE_BRAKE))
                || (!memory.latched && values.has(RuleFault.RESET_NEEDS_THE_LATCH))
                || (!memory.inCharge() && values.has(RuleFault.RESET_NEEDS_CHARGE));
        if (!standing || blocked) {
            out.accept(new AtpOutput.ResetRefused());
            return Event.REFUSED_RESET;
        }
        out.accept(new AtpOutput.ResetAccepted());
        memory.latched = false;
        memory.loseCharge();
        return Event.ACCEPTED_RESET;
    }
}
