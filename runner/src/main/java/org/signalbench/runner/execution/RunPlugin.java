package org.signalbench.runner.execution;

import io.cucumber.plugin.ConcurrentEventListener;
import io.cucumber.plugin.event.EventPublisher;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** The engine takes a plugin only as a class name and a text. The text is a key to listeners that exist already. */
public final class RunPlugin implements ConcurrentEventListener {
    private static final Map<String, List<ConcurrentEventListener>> WAITING = new ConcurrentHashMap<>();
    private static final AtomicLong LAST_KEY = new AtomicLong();

    record Registration(String key) implements AutoCloseable {
        String name() {
            return RunPlugin.class.getName() + ":" + key;
        }

        @Override
        public void close() {
            WAITING.remove(key);
        }
    }

    private final List<ConcurrentEventListener> listeners;

    public RunPlugin(String key) {
        listeners = Objects.requireNonNull(WAITING.get(key));
    }

    static Registration register(ConcurrentEventListener... listeners) {
        String key = Long.toString(LAST_KEY.incrementAndGet());
        WAITING.put(key, List.of(listeners));
        return new Registration(key);
    }

    @Override
    public void setEventPublisher(EventPublisher publisher) {
        listeners.forEach(listener -> listener.setEventPublisher(publisher));
    }
}
