package org.signalbench.sut.vss;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.kernel.Timers;

/** The running timers and their values. Each start and end, but for those that every report brings, leaves a note. */
final class Clockwork {
    private record Scope(VssTimer kind, @Nullable String place) {}

    private final Line line;
    private final Timers<Timer> running = new Timers<>(Timer.ORDER);
    private final Map<Scope, Long> valuesMs = new HashMap<>();

    Clockwork(Line line, VssSettings settings) {
        this.line = line;
        settings.timers().forEach(value -> valuesMs.put(new Scope(value.timer(), value.place()), value.durationMs()));
    }

    Timers<Timer> running() {
        return running;
    }

    long valueMs(VssTimer kind) {
        return valuesMs.getOrDefault(new Scope(kind, null), kind.standardMs());
    }

    void restart(VssTimer kind, String train, long nowMs) {
        running.start(Timer.of(kind, train), nowMs + valueMs(kind));
    }

    void start(Timer timer, String rule, Event event) {
        Long localMs = valuesMs.get(new Scope(timer.kind(), place(timer)));
        start(timer, localMs == null ? valueMs(timer.kind()) : localMs, rule, event);
    }

    void start(Timer timer, long durationMs, String rule, Event event) {
        running.start(timer, event.out.nowMs() + durationMs);
        note(timer, "running", rule, event);
    }

    void stop(Timer timer, String rule, Event event) {
        running.stop(timer);
        note(timer, "stopped", rule, event);
    }

    void note(Timer timer, String state, String rule, Event event) {
        event.out.note(timer.kind().title() + " of " + place(timer), state, rule);
    }

    private String place(Timer timer) {
        return switch (timer.kind()) {
            case MUTE, WAIT_INTEGRITY -> "train " + timer.train();
            case SHADOW_A, SHADOW_B, GHOST_TRAIN_PROPAGATION ->
                line.ttds().get(timer.place()).id();
            case DISCONNECT_PROPAGATION, INTEGRITY_LOSS_PROPAGATION ->
                line.vss().get(timer.place()).id();
        };
    }
}
