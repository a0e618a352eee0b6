package org.signalbench.sut.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

class SimulationTest {
    /** Takes a delay in ms, and sends it back when it has passed. */
    private static final class Alarm extends TimedSubsystem<Long, Long> {
        private final Timers<Long> timers = new Timers<>(Comparator.naturalOrder());

        @Override
        protected void receive(Long delayMs, Outbox<Long> out) {
            timers.start(delayMs, out.nowMs() + delayMs);
        }

        @Override
        protected long nextDeadlineMs() {
            return timers.nextDeadlineMs();
        }

        @Override
        protected void expire(Outbox<Long> out) {
            out.send(timers.takeEarliest(), "due");
        }
    }

    private static final SubsystemType<String, Long, Long> ALARM =
            new SubsystemType<>("alarm", String.class, Long.class, Long.class, config -> new Alarm());

    private final List<String> seen = new ArrayList<>();
    private final Simulation simulation = simulation(7);

    private Simulation simulation(long seed) {
        Observer observer = new Observer() {
            @Override
            public void input(String party, long timeMs, Object message) {
                seen.add(timeMs + " " + party + " gets " + message);
            }

            @Override
            public void output(String party, Output<?> output) {
                seen.add(output.timeMs() + " " + party + " sends " + output.message());
            }

            @Override
            public void note(String party, Note note) {}
        };
        return new Simulation(Implementations.BUILT_IN, observer, seed);
    }

    @Test
    void aTimerEndsAtItsOwnTimeAndNotBefore() {
        simulation.start(ALARM, "A", "").send(250L);

        simulation.advanceBy(249);
        assertThat(seen).containsExactly("0 A gets 250");

        simulation.advanceBy(1_000);
        assertThat(seen).containsExactly("0 A gets 250", "250 A sends 250");
    }

    @Test
    void aTimerThatIsDueGoesBeforeAnInputOfTheSameInstant() {
        Port<Long, Long> alarm = simulation.start(ALARM, "A", "");
        simulation.after(30, () -> alarm.send(500L));
        alarm.send(30L);

        simulation.advanceBy(40);

        assertThat(seen).containsExactly("0 A gets 30", "30 A sends 30", "30 A gets 500");
    }

    @Test
    void timersThatEndTogetherGoByTheirKeys() {
        Port<Long, Long> alarm = simulation.start(ALARM, "A", "");
        alarm.send(30L);
        simulation.advanceBy(20);
        alarm.send(10L);

        simulation.advanceBy(10);

        assertThat(seen).endsWith("30 A sends 10", "30 A sends 30");
    }

    @Test
    void aWireCarriesAnAnswerAtOnceAndATimersOutputAtTheNextCycle() {
        Port<Long, Long> first = simulation.start(ALARM, "A", "");
        first.connect(simulation.start(ALARM, "B", "")::send);

        first.send(0L);
        assertThat(seen).containsExactly("0 A gets 0", "0 A sends 0", "0 B gets 0", "0 B sends 0");

        first.send(130L);
        simulation.advanceBy(250);
        assertThat(seen).endsWith("130 A sends 130", "200 B gets 130");
    }

    @Test
    void cyclesFallOnMultiplesOfTheCycleTime() {
        List<Long> times = new ArrayList<>();
        simulation.advanceBy(130);
        simulation.eachCycle(() -> times.add(simulation.nowMs()));

        simulation.advanceBy(270);

        assertThat(times).containsExactly(200L, 300L, 400L);
    }

    @Test
    void messagesThatGoRoundInACircleAreStopped() {
        Runnable[] again = new Runnable[1];
        again[0] = () -> simulation.after(0, again[0]);

        assertThatThrownBy(() -> simulation.perform(again[0])).isInstanceOf(BoundExceeded.class);
    }

    @Test
    void aSubsystemRefusesTimeThatGoesBack() {
        Alarm alarm = new Alarm();
        alarm.advance(10);

        assertThatThrownBy(() -> alarm.advance(9)).hasMessage("time went back from 10 ms to 9 ms");
    }

    @Test
    void aRandomStreamDependsOnTheSeedAndItsNameAlone() {
        long radio = simulation.random("radio").nextLong();

        assertThat(simulation(7).random("radio").nextLong()).isEqualTo(radio);
        assertThat(simulation(8).random("radio").nextLong()).isNotEqualTo(radio);
        assertThat(simulation(7).random("odometer").nextLong()).isNotEqualTo(radio);
    }
}
