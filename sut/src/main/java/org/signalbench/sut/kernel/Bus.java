package org.signalbench.sut.kernel;

import java.util.List;
import java.util.function.Consumer;

/** A subsystem's internal bus. It hands inputs and events to the parts that asked for their type, at once and in order. */
public final class Bus {
    private final ByClass<Consumer<Object>> receivers = new ByClass<>();

    @SuppressWarnings("unchecked") // A receiver is only ever looked up for a message of its type.
    public <T> void on(Class<T> type, Consumer<? super T> receiver) {
        receivers.add(type, (Consumer<Object>) receiver);
    }

    public void publish(Object message) {
        List<Consumer<Object>> due = receivers.of(message);
        for (int i = 0; i < due.size(); i++) {
            due.get(i).accept(message);
        }
    }
}
