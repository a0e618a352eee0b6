package org.signalbench.sut.onboard.core;

import java.util.Arrays;
import java.util.Comparator;
import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.NationalValues;
import org.signalbench.sut.etcs.SupervisionPacket;
import org.signalbench.sut.etcs.TrainData;
import org.signalbench.sut.kernel.Bus;
import org.signalbench.sut.kernel.Outbox;
import org.signalbench.sut.kernel.Timers;
import org.signalbench.sut.onboard.Cab;
import org.signalbench.sut.onboard.DriverInput;
import org.signalbench.sut.onboard.DriverOutput;
import org.signalbench.sut.onboard.OnboardConfig;
import org.signalbench.sut.onboard.OnboardInput;
import org.signalbench.sut.onboard.OnboardOutput;
import org.signalbench.sut.onboard.TrainInput;

/** The state and the services of one on-board unit. Procedures reach each other only through it. */
public final class Unit {
    private final Bus bus = new Bus();
    private final Timers<Timer> timers = new Timers<>(Comparator.comparingInt(Timer::rank));
    private Runnable[] rules = {};
    private final Position position;
    private final Recorder recorder;
    private final Packets packets;
    private final Brakes brakes;
    private final Desk desk;
    private final Radio radio;
    private final Offers offers;
    private final OnboardConfig.Equipment equipment;
    private TrainData train;
    private NationalValues national;
    private Level level;
    private Mode mode;
    private int timerCount;
    private boolean unsettled;
    private boolean powered = true;
    private boolean registered;
    private boolean dataOpen;
    private Cab cab = Cab.A;

    public Unit(OnboardConfig config) {
        train = config.train();
        national = config.nationalValues();
        level = config.level();
        mode = config.mode();
        timers.start(timer(() -> announce("start")), 0);
        position = new Position(this, config.frontM());
        recorder = new Recorder(this);
        packets = new Packets(this);
        brakes = new Brakes(this);
        desk = new Desk(this);
        offers = new Offers(this);
        equipment = config.equipment();
        radio = new Radio(this);
        bus.on(OnboardInput.Odometer.class, reading -> {
            position.update(reading);
            recorder.recordSpeed();
        });

        bus.on(
                OnboardInput.LoopTelegram.class,
                telegram -> packets.deliver(telegram.packets(), new Origin(Origin.Channel.LOOP, nowMs())));
        packets.on(SupervisionPacket.NewNationalValues.class, (packet, origin) -> {
            national = packet.values();
            bus.publish(new Events.DataChanged());
        });
    }

    public void receive(OnboardInput message, Outbox<OnboardOutput> out) {
        // A desk switches the power on, and the movement detector has a supply of its own.
        if (!powered && !(message instanceof DriverInput.OpenDesk || message instanceof TrainInput.MovementDetected)) {
            return;
        }
        recorder.writeTo(out);
        recorder.received(message);
        bus.publish(message);
        settle();
    }

    public long nextDeadlineMs() {
        return powered ? timers.nextDeadlineMs() : Timers.NEVER;
    }

    public void expire(Outbox<OnboardOutput> out) {
        recorder.writeTo(out);
        timers.takeEarliest().expire();
        settle();
    }

    // A change of level or mode can enable a rule that has had its turn.
    private void settle() {
        do {
            unsettled = false;
            for (Runnable rule : rules) {
                rule.run();
            }
        } while (unsettled);
        brakes.merge();
    }

    /** Adds a rule that waits for a condition. It runs after every input and every timer, so it must be cheap. */
    public void always(Runnable rule) {
        rules = Arrays.copyOf(rules, rules.length + 1);
        rules[rules.length - 1] = rule;
    }

    public Timer timer(Runnable whenOver) {
        return new Timer(this, timers, timerCount++, whenOver);
    }

    /** Changes the mode if {@link ModeTable} permits it, and returns whether the unit is now in that mode. */
    public boolean enter(Mode next, String rule) {
        // Leaving PT lifts the emergency brake.
        boolean stillTripping = mode == Mode.PT && next == Mode.SR && !position.isAtStandstill();
        boolean unvalidated = awaitsTrainData() && ModeTable.runsAsTrain(next);
        if (ModeTable.permits(mode, next) && !stillTripping && !unvalidated) {
            change(next, rule);
        }
        return mode == next;
    }

    /** For the procedure of the present mode, when it has run to its end. {@link ModeTable} permits it more. */
    public void complete(Mode next, String rule) {
        if (ModeTable.permitsOnCompletion(mode, next)) {
            change(next, rule);
        }
    }

    private void change(Mode next, String rule) {
        if (next != mode) {
            Mode previous = mode;
            mode = next;
            dataOpen = true;
            recorder.recordMode(next);
            announce(rule);
            bus.publish(new Events.ModeChanged(previous, next));
        }
    }

    public void enter(Level next, String rule) {
        if (next != level) {
            level = next;
            announce(rule);
        }
    }

    private void announce(String rule) {
        unsettled = true;
        send(new DriverOutput.LevelAndMode(level, mode), rule);
    }

    /** Without power no timer runs out, and nothing is heard or sent. */
    public void setPowered(boolean on) {
        powered = on;
    }

    /** Whether the train has registered with an RBC whose area it has not entered yet. */
    public void setRegistered(boolean on) {
        registered = on;
    }

    public boolean talksToRbc() {
        return level.hasRadio() || registered;
    }

    /** Whether the mode is DE and the driver has yet to validate. */
    public boolean awaitsTrainData() {
        return mode == Mode.DE && dataOpen;
    }

    public void reopenTrainData() {
        dataOpen = true;
    }

    /** The desk that is open, or was open last. */
    public Cab cab() {
        return cab;
    }

    public void setCab(Cab opened) {
        cab = opened;
    }

    public void setTrain(TrainData data) {
        train = data;
        dataOpen = false;
        bus.publish(new Events.TrainDataValidated());
        bus.publish(new Events.DataChanged());
    }

    public void send(OnboardOutput message, String rule) {
        recorder.send(message, rule);
    }

    public void note(String subject, String state, String rule) {
        recorder.out().note(subject, state, rule);
    }

    public long nowMs() {
        return recorder.out().nowMs();
    }

    public Bus bus() {
        return bus;
    }

    public Packets packets() {
        return packets;
    }

    public Position position() {
        return position;
    }

    public Brakes brakes() {
        return brakes;
    }

    public Desk desk() {
        return desk;
    }

    public Radio radio() {
        return radio;
    }

    public Offers offers() {
        return offers;
    }

    public OnboardConfig.Equipment equipment() {
        return equipment;
    }

    public TrainData train() {
        return train;
    }

    public NationalValues national() {
        return national;
    }

    public Level level() {
        return level;
    }

    public Mode mode() {
        return mode;
    }
}
