package org.signalbench.runner.execution;

import io.cucumber.plugin.ConcurrentEventListener;
import io.cucumber.plugin.event.EventPublisher;

/** Connects a run's listeners to Cucumber. */
public final class RunPlugin implements ConcurrentEventListener {
    private final Handover handover;

    public RunPlugin(String key) {
        handover = Handover.find(key).orElseThrow();
    }

    @Override
    public void setEventPublisher(EventPublisher publisher) {
        handover.listeners().forEach(listener -> listener.setEventPublisher(publisher));
    }
}
