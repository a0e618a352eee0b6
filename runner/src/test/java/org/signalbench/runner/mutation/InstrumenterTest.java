package org.signalbench.runner.mutation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pitest.classinfo.ClassName;
import org.pitest.classpath.ClassloaderByteArraySource;
import org.pitest.mutationtest.engine.MutationDetails;
import org.pitest.mutationtest.engine.gregor.GregorMutater;
import org.pitest.mutationtest.engine.gregor.config.Mutator;

class InstrumenterTest {
    private static final ClassloaderByteArraySource BYTES = ClassloaderByteArraySource.fromContext();
    private static final GregorMutater PIT = new GregorMutater(BYTES, method -> true, Mutator.newDefaults());

    public static final class Between implements IntPredicate {
        @Override
        public boolean test(int value) {
            return value > 0 && value <= 3 && value / 2.0 < 1.5;
        }
    }

    public static final class CountsToZero implements IntPredicate {
        @Override
        public boolean test(int value) {
            long left = value;
            while (left != 0) {
                left--;
            }
            return true;
        }
    }

    private static IntPredicate load(byte[] code) throws ReflectiveOperationException {
        var loader = new ClassLoader(InstrumenterTest.class.getClassLoader()) {
            Class<?> define() {
                return defineClass(null, code, 0, code.length);
            }
        };
        return (IntPredicate) loader.define().getConstructor().newInstance();
    }

    private static byte[] bytesOf(Class<?> type) {
        return BYTES.getBytes(type.getName()).orElseThrow();
    }

    @AfterEach
    void liftTheLimit() {
        Probes.allow(Long.MAX_VALUE);
    }

    @Test
    void aFaultIsSkippedOnlyWhereItCannotChangeTheAnswer() throws ReflectiveOperationException {
        List<MutationDetails> faults = PIT.findMutations(ClassName.fromClass(Between.class));
        IntPredicate probed = load(Instrumenter.probed(
                bytesOf(Between.class),
                IntStream.range(0, faults.size()).boxed().collect(Collectors.toMap(number -> number, faults::get))));
        int skipped = 0;
        for (int value = -1; value <= 4; value++) {
            Probes.watch(faults.size());
            assertThat(probed.test(value)).isEqualTo(value == 1 || value == 2);
            for (int number = 0; number < faults.size(); number++) {
                if (!Probes.marked(Probes.CHANGED).get(number)) {
                    skipped += Probes.marked(Probes.REACHED).get(number) ? 1 : 0;
                    IntPredicate faulty =
                            load(PIT.getMutation(faults.get(number).getId()).getBytes());
                    assertThat(faulty.test(value))
                            .as("%s at %d", faults.get(number), value)
                            .isEqualTo(value == 1 || value == 2);
                }
            }
        }
        // Off the boundary: 5 values at the first comparison, 3 at the second, 2 at the third. True already: 2. False:
        // 4.
        assertThat(skipped).isEqualTo(5 + 3 + 2 + 2 + 4);
    }

    @Test
    void anEndlessLoopIsStoppedByItsWorkAndNotByTheClock() throws ReflectiveOperationException {
        IntPredicate metered = load(Instrumenter.metered(bytesOf(CountsToZero.class)));

        Probes.allow(100);
        assertThat(metered.test(99)).isTrue();
        assertThat(Probes.hasOverrun()).isFalse();

        Probes.allow(100);
        assertThatThrownBy(() -> metered.test(-1)).isInstanceOf(Error.class);
        assertThat(Probes.work()).isEqualTo(101);
    }
}
