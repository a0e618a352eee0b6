package org.signalbench.runner.atp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.signalbench.runner.Outcome;
import org.signalbench.runner.Project;
import org.signalbench.sut.atp.AtpConfig;
import org.signalbench.sut.kernel.Implementations;
import org.signalbench.sut.kernel.Subsystem;
import org.signalbench.sut.kernel.SubsystemType;

/** features/atp passes a right ATP that it was not written for, and catches each wrong one. */
class AtpFeatureStrengthTest {
    private static final int TRIES_FOR_EACH_FAULT = 3;

    @TempDir
    static Path folder;

    private static List<TapedAtp> faultless;
    private static Outcome faultlessRun;

    @BeforeAll
    static void runWithoutFaults() {
        faultless = new ArrayList<>();
        faultlessRun = run(Map.of(), faultless);
    }

    @Test
    void theFaultlessAtpPassesEveryScenario() {
        assertThat(faultlessRun.exit())
                .as(faultlessRun.out() + faultlessRun.err())
                .isZero();
    }

    @Test
    void everyFaultKeepsAScenarioFromPassing() {
        List<Fault> uncaught = new ArrayList<>(Fault.all());
        // Faults compete for scenarios, so those left over get another run.
        boolean progress = true;
        while (progress && !uncaught.isEmpty()) {
            progress = uncaught.removeAll(caughtInOneRun(uncaught));
        }
        assertThat(uncaught).as("faults that no scenario caught").isEmpty();
    }

    /** A run for each fault would take minutes. So one run holds them all, each in scenarios that provoke it. */
    private static List<Fault> caughtInOneRun(List<Fault> faults) {
        Map<Integer, Fault> faultByScenario = dealOut(faults);
        List<String> verdicts = run(faultByScenario, new ArrayList<>()).scenarios("verdict");

        assertThat(verdicts).hasSameSizeAs(faultless).doesNotContain("error");
        List<Integer> notPassed = IntStream.range(0, verdicts.size())
                .filter(scenario -> !verdicts.get(scenario).equals("passed"))
                .boxed()
                .toList();
        assertThat(notPassed).as("scenarios that did not pass").allMatch(faultByScenario::containsKey);
        return notPassed.stream().map(faultByScenario::get).toList();
    }

    /** The faults that the fewest scenarios provoke choose first. */
    private static Map<Integer, Fault> dealOut(List<Fault> faults) {
        List<Provoked> scarcestFirst = faults.stream()
                .map(Provoked::of)
                .sorted(Comparator.comparingInt(provoked -> provoked.scenarios().size()))
                .toList();
        Map<Integer, Fault> faultByScenario = new HashMap<>();
        for (int round = 0; round < TRIES_FOR_EACH_FAULT; round++) {
            for (Provoked provoked : scarcestFirst) {
                provoked.scenarios().stream()
                        .filter(scenario -> !faultByScenario.containsKey(scenario))
                        .findFirst()
                        .ifPresent(scenario -> faultByScenario.put(scenario, provoked.fault()));
            }
        }
        return faultByScenario;
    }

    /** Each scenario starts one ATP, so on one thread the ATPs come in the order of the scenarios. */
    private static Outcome run(Map<Integer, Fault> faultByScenario, List<TapedAtp> started) {
        Implementations doubles = new Implementations() {
            @Override
            public <C, I, O> Subsystem<I, O> start(SubsystemType<C, I, O> type, C config) {
                Fault[] faults =
                        Stream.ofNullable(faultByScenario.get(started.size())).toArray(Fault[]::new);
                TapedAtp atp = new TapedAtp((AtpConfig) config, faults);
                started.add(atp);
                return new Retyped<>(type, atp);
            }
        };
        String features = Project.CHECKOUT.resolve("features/atp").toString();
        return new Project(folder).testing(doubles).run(features, "--threads", "1");
    }

    private record Provoked(Fault fault, List<Integer> scenarios) {
        static Provoked of(Fault fault) {
            return new Provoked(
                    fault,
                    IntStream.range(0, faultless.size())
                            .filter(scenario -> faultless.get(scenario).provokes(fault))
                            .boxed()
                            .toList());
        }
    }
}
