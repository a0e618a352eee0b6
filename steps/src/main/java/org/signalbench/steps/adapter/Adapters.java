package org.signalbench.steps.adapter;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.signalbench.reports.result.OutsideImplementation;
import org.signalbench.sut.kernel.Implementations;
import org.signalbench.sut.kernel.Subsystem;
import org.signalbench.sut.kernel.SubsystemType;

/** The outside implementations of one run. None outlives it, however it ends. */
public final class Adapters implements AutoCloseable {
    private static final int HARNESS_BROKE = 3;

    private final Map<String, Pool> pools = new LinkedHashMap<>();
    private final Implementations others;
    private final Thread onShutdown = new Thread(this::stopWithTheJvm);

    /** {@code others} provides the subsystems that are not replaced. */
    public Adapters(List<Replacement> replacements, Implementations others) {
        replacements.forEach(replacement -> pools.put(replacement.subsystem, new Pool(replacement)));
        this.others = others;
        Runtime.getRuntime().addShutdownHook(onShutdown);
    }

    public Implementations forScenario(String id) {
        return new Implementations() {
            @Override
            public <C, I, O> Subsystem<I, O> start(SubsystemType<C, I, O> type, C config) {
                Pool pool = pools.get(type.name());
                return pool == null ? others.start(type, config) : pool.start(type, config, id);
            }
        };
    }

    /** Asks each program to end. Returns the faults that only show then, by scenario id. */
    public Map<String, String> finish() {
        Map<String, String> faults = new HashMap<>();
        pools.values().forEach(pool -> faults.putAll(pool.finish()));
        return faults;
    }

    public List<OutsideImplementation> identities() {
        return pools.values().stream().map(Pool::identity).toList();
    }

    /** The replaced subsystems that no scenario started. */
    public List<String> unused() {
        return pools.entrySet().stream()
                .filter(entry -> !entry.getValue().wasAsked())
                .map(Map.Entry::getKey)
                .toList();
    }

    // A team's class or step that calls System.exit(0) would otherwise end the run with the code of a pass.
    private void stopWithTheJvm() {
        pools.values().forEach(Pool::kill);
        boolean calledExit = Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .anyMatch(frame -> frame.getClassName().equals("java.lang.Runtime")
                        && frame.getMethodName().equals("exit"));
        if (calledExit) {
            System.err.println("signalbench: code under test called System.exit. No report was written.");
            Runtime.getRuntime().halt(HARNESS_BROKE);
        }
    }

    @Override
    public void close() {
        pools.values().forEach(Pool::kill);
        try {
            Runtime.getRuntime().removeShutdownHook(onShutdown);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running.
        }
    }
}
