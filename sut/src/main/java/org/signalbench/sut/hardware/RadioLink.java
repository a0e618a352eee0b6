package org.signalbench.sut.hardware;

import java.util.Random;
import java.util.function.Consumer;
import org.signalbench.sut.kernel.Simulation;

/** One direction of a radio connection. As on a real one, no message overtakes another. */
public final class RadioLink<M> {
    private static final String PARTY = "radio";

    private final Simulation simulation;
    private final String name;
    private final Consumer<M> receiver;
    private final Random random;
    private RadioQuality quality = RadioQuality.PERFECT;
    private boolean up = true;
    private long outages;
    private long lastArrivalMs;

    /** The name, such as "train A to RBC", shows in the trace and picks the link's own random stream. */
    public RadioLink(Simulation simulation, String name, Consumer<M> receiver) {
        this.simulation = simulation;
        this.name = name;
        this.receiver = receiver;
        random = simulation.random(PARTY + " " + name);
    }

    public RadioQuality quality() {
        return quality;
    }

    public void setQuality(RadioQuality quality) {
        this.quality = quality;
    }

    /** A link that goes down also loses the messages that are on their way. */
    public void setUp(boolean nowUp) {
        if (up != nowUp) {
            up = nowUp;
            outages += nowUp ? 0 : 1;
            simulation.note(PARTY, name, nowUp ? "up" : "down", nowUp ? "repair" : "fault");
        }
    }

    public void send(M message) {
        if (!up) {
            return;
        }
        if (happens(quality.lossProbability())) {
            simulation.note(PARTY, name, "message lost", "chance");
            return;
        }
        carry(message);
        if (happens(quality.repeatProbability())) {
            simulation.note(PARTY, name, "message repeated", "chance");
            carry(message);
        }
    }

    private boolean happens(double probability) {
        return probability > 0 && random.nextDouble() < probability;
    }

    private void carry(M message) {
        long jitterMs = quality.jitterMs() == 0 ? 0 : (long) (random.nextDouble() * (quality.jitterMs() + 1));
        lastArrivalMs = Math.max(lastArrivalMs, simulation.nowMs() + quality.delayMs() + jitterMs);
        long outagesBefore = outages;
        simulation.perform(() -> simulation.after(lastArrivalMs - simulation.nowMs(), () -> {
            if (outages == outagesBefore) {
                receiver.accept(message);
            }
        }));
    }
}
