package org.signalbench.sut.hardware;

import java.util.Random;
import java.util.function.Consumer;
import org.signalbench.sut.kernel.Simulation;

/** One direction of a radio connection. No message overtakes another, unless the link is set to reorder. */
public final class RadioLink<M> {
    private static final String PARTY = "radio";
    private static final int LONGEST_DETOUR_MS = 3_000;

    private final Simulation simulation;
    private final String name;
    private final Consumer<M> receiver;
    private final Random random;
    private RadioQuality quality = RadioQuality.PERFECT;
    private boolean up = true;
    private double reorderProbability;
    private int toLose;
    private long outages;
    private long lastArrivalMs;

    /** The name, such as "train A to RBC", shows in the trace and picks the link's own random stream. */
    public RadioLink(Simulation simulation, String name, Consumer<M> receiver) {
        this.simulation = simulation;
        this.name = name;
        this.receiver = receiver;
        random = simulation.random(PARTY + " " + name);
    }

    public boolean isUp() {
        return up;
    }

    public RadioQuality quality() {
        return quality;
    }

    public void setQuality(RadioQuality quality) {
        this.quality = quality;
    }

    /** With this probability a message takes up to 3 s longer, and later ones overtake it. */
    public void setReorderProbability(double probability) {
        reorderProbability = probability;
    }

    public void loseNext(int messages) {
        toLose = messages;
    }

    /** A link that goes down also loses the messages that are on their way. */
    public void setUp(boolean nowUp) {
        if (up != nowUp) {
            up = nowUp;
            outages += nowUp ? 0 : 1;
            simulation.note(PARTY, name, nowUp ? "up" : "down", nowUp ? "repair" : "fault");
        }
    }

    /** Takes the place of another link, with its faults. What is on its way there is lost. */
    public void replace(RadioLink<?> old) {
        quality = old.quality;
        up = old.up;
        reorderProbability = old.reorderProbability;
        toLose = old.toLose;
        old.up = false;
        old.outages++;
    }

    public void send(M message) {
        if (!up) {
            return;
        }
        if (toLose > 0) {
            toLose--;
            simulation.note(PARTY, name, "message lost", "fault");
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
        long detourMs = happens(reorderProbability) ? 1 + random.nextInt(LONGEST_DETOUR_MS) : 0;
        long outagesBefore = outages;
        simulation.perform(() -> simulation.after(lastArrivalMs + detourMs - simulation.nowMs(), () -> {
            if (outages == outagesBefore) {
                receiver.accept(message);
            }
        }));
    }
}
