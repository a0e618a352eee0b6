package org.signalbench.runner.atp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.signalbench.sut.atp.Atp;
import org.signalbench.sut.atp.AtpConfig;
import org.signalbench.sut.atp.AtpInput;
import org.signalbench.sut.atp.AtpOutput;
import org.signalbench.sut.atp.AtpState;
import org.signalbench.sut.atp.Signal;
import org.signalbench.sut.kernel.Explorable;

/** The built-in ATP on random inputs, which crowd around the limits and the ends of the timers. */
class BuiltInAtpTest {
    private static final int CALLS = 80;

    @Property(seed = "20141101", tries = 1_000)
    void sendsTheSameMessagesAsTheSecondAtp(@ForAll("configs") AtpConfig config, @ForAll("calls") List<Call> calls) {
        assertThat(Call.play(calls, Atp.TYPE.builtIn().apply(config)))
                .isEqualTo(Call.play(calls, new SecondAtp(config)));
    }

    @Property(seed = "20141102", tries = 300)
    void behavesAlikeOnceItsStateIsRestoredInAnotherAtp(
            @ForAll("configs") AtpConfig config, @ForAll("calls") List<Call> calls) {
        List<Call> past = calls.subList(0, CALLS / 2);
        List<Call> future = calls.subList(CALLS / 2, CALLS);
        long nowMs = past.get(past.size() - 1).timeMs();
        Explorable<AtpInput, AtpOutput, AtpState> original = new Atp(config);
        Call.play(past, original);
        // The copy has a past of its own, of which nothing may be left.
        Explorable<AtpInput, AtpOutput, AtpState> copy = new Atp(config);
        Call.play(past.subList(0, past.size() / 2), copy);
        copy.advance(nowMs);

        copy.restore(original.state());

        assertThat(copy.state()).isEqualTo(original.state());
        assertThat(Call.play(future, copy)).isEqualTo(Call.play(future, original));
    }

    @Provide
    Arbitrary<AtpConfig> configs() {
        return Arbitraries.of(
                AtpConfig.STANDARD,
                new AtpConfig(5, 2_000, 3_000),
                new AtpConfig(10, 3_000, 1_000),
                new AtpConfig(0, 1, 1_000));
    }

    @Provide
    Arbitrary<List<Call>> calls() {
        return Arbitraries.randomValue(random -> {
            List<Call> calls = new ArrayList<>();
            long nowMs = 0;
            while (calls.size() < CALLS) {
                if (random.nextInt(4) == 0) {
                    nowMs += oneOf(random, List.of(1, 999, 1_000, 1_000, 2_000, 2_999, 3_000, 177_000, 180_000));
                }
                calls.add(new Call(nowMs, random.nextInt(6) == 0 ? Optional.empty() : Optional.of(input(random))));
            }
            return calls;
        });
    }

    private static AtpInput input(Random random) {
        return switch (random.nextInt(16)) {
            case 0 -> oneOf(random, List.of(new AtpInput.ErtmsSignal(), new AtpInput.BeaconStop()));
            case 1, 2 -> new AtpInput.Reset();
            case 3 -> new AtpInput.AtpSignal(oneOf(random, List.of(Signal.values())));
            case 4, 5 -> new AtpInput.AtpSignal(Signal.SPEED_80);
            case 6, 7, 8, 9 -> new AtpInput.BrakeStatus(random.nextBoolean());
            case 10, 11 -> new AtpInput.Speed(0);
            default -> {
                int vmKmh = random.nextInt(4) == 0 ? oneOf(random, List.of(40, 60, 130, 140)) : 80;
                yield new AtpInput.Speed(vmKmh + oneOf(random, List.of(-0.1, 0.0, 0.1, 4.0, 5.0, 9.9, 10.0, 10.1)));
            }
        };
    }

    private static <T> T oneOf(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
