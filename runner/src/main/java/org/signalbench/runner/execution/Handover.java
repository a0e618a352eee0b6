package org.signalbench.runner.execution;

import io.cucumber.plugin.ConcurrentEventListener;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.signalbench.runner.language.CheckedSteps;

/** The engine takes its plugins and glue only as text. That text is a key to the objects of a run. */
record Handover(String key, CheckedSteps steps, List<ConcurrentEventListener> listeners) implements AutoCloseable {
    private static final Map<String, Handover> OPEN = new ConcurrentHashMap<>();
    private static final AtomicLong LAST_KEY = new AtomicLong();

    static Handover open(CheckedSteps steps, ConcurrentEventListener... listeners) {
        Handover handover = new Handover("signalbenchrun" + LAST_KEY.incrementAndGet(), steps, List.of(listeners));
        OPEN.put(handover.key, handover);
        return handover;
    }

    static Optional<Handover> find(String key) {
        return Optional.ofNullable(OPEN.get(key));
    }

    @Override
    public void close() {
        OPEN.remove(key);
    }
}
