package org.signalbench.sut.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A subsystem's internal bus. It hands inputs and events to the parts that asked for their type, at once and in order. */
public final class Bus {
    private record Subscription<T>(Class<T> type, Consumer<? super T> receiver) {
        void deliver(Object message) {
            receiver.accept(type.cast(message));
        }
    }

    private final List<Subscription<?>> subscriptions = new ArrayList<>();
    private final Map<Class<?>, List<Subscription<?>>> byMessageType = new HashMap<>();

    public <T> void on(Class<T> type, Consumer<? super T> receiver) {
        subscriptions.add(new Subscription<>(type, receiver));
        byMessageType.clear();
    }

    public void publish(Object message) {
        for (Subscription<?> subscription : byMessageType.computeIfAbsent(message.getClass(), this::subscribedTo)) {
            subscription.deliver(message);
        }
    }

    private List<Subscription<?>> subscribedTo(Class<?> messageType) {
        return subscriptions.stream()
                .filter(subscription -> subscription.type().isAssignableFrom(messageType))
                .toList();
    }
}
