package org.signalbench.sut.onboard.core;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.kernel.Outbox;
import org.signalbench.sut.onboard.JuridicalEntry;
import org.signalbench.sut.onboard.OnboardInput;
import org.signalbench.sut.onboard.OnboardOutput;

/** The way out of the on-board, which copies everything to the juridical recorder (net 5.3.1). */
final class Recorder {
    private static final long SPEED_INTERVAL_MS = 50;

    private final Position position;
    private final Timer deferred;
    private @Nullable Outbox<OnboardOutput> out;
    private double recordedKmh;
    private long speedDueMs;

    Recorder(Unit unit) {
        position = unit.position();
        deferred = unit.timer(this::recordSpeed);
    }

    void writeTo(Outbox<OnboardOutput> outbox) {
        out = outbox;
    }

    Outbox<OnboardOutput> out() {
        return Objects.requireNonNull(out, "a procedure cannot act while it is being installed");
    }

    void received(OnboardInput telegram) {
        // The odometer is recorded through the speed alone (net A.5).
        if (!(telegram instanceof OnboardInput.Odometer)) {
            out().send(new JuridicalEntry.RecordedInput(telegram), "5.3.1 telegram in");
        }
    }

    void send(OnboardOutput telegram, String rule) {
        out().send(telegram, rule);
        out().send(new JuridicalEntry.RecordedOutput(telegram), "5.3.1 telegram out");
    }

    void recordMode(Mode mode) {
        out().send(new JuridicalEntry.RecordedMode(mode), "5.3.1 mode");
    }

    void recordSpeed() {
        if (position.speedKmh() == recordedKmh) {
            return;
        }
        long nowMs = out().nowMs();
        if (nowMs < speedDueMs) {
            deferred.start(speedDueMs - nowMs);
        } else {
            recordedKmh = position.speedKmh();
            speedDueMs = nowMs + SPEED_INTERVAL_MS;
            out().send(new JuridicalEntry.RecordedSpeed(recordedKmh, position.frontM()), "5.3.1 speed");
        }
    }
}
