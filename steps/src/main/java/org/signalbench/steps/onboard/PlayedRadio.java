package org.signalbench.steps.onboard;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.sut.etcs.Receipt;
import org.signalbench.sut.etcs.Stamp;
import org.signalbench.sut.etcs.TrackPacket;
import org.signalbench.sut.etcs.TrainPacket;
import org.signalbench.sut.onboard.OnboardInput;
import org.signalbench.sut.onboard.OnboardOutput;

/** The RBC's end of the radio, as a scenario plays it. */
public final class PlayedRadio {
    private final Bench bench;
    private final Consumer<OnboardInput> onboard;
    private final Set<Stamp> unanswered = new LinkedHashSet<>();
    private final List<OnboardInput> sent = new ArrayList<>();
    private final Map<Class<?>, TrainPacket> latestByType = new LinkedHashMap<>();
    private boolean numbering = true;
    private long ageMs;
    private boolean losingNext;

    PlayedRadio(Bench bench, Consumer<OnboardInput> onboard) {
        this.bench = bench;
        this.onboard = onboard;
    }

    void hear(OnboardOutput output) {
        if (output instanceof OnboardOutput.ToRbc telegram) {
            latestByType.remove(telegram.packet().getClass());
            latestByType.put(telegram.packet().getClass(), telegram.packet());
            if (telegram.stamp() != null && telegram.stamp().subject() != null) {
                unanswered.add(telegram.stamp());
            }
        }
    }

    /** The on-board's latest packet of this kind. */
    public <T> Optional<T> lastHeard(Class<T> kind) {
        return latestByType.values().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .reduce((earlier, later) -> later);
    }

    /** With a subject, the telegram asks for a receipt. */
    void send(TrackPacket packet, @Nullable String subject) {
        Stamp stamp = numbering ? new Stamp(sent.size() + 1L, subject) : null;
        OnboardInput telegram =
                new OnboardInput.RadioTelegram(bench.simulation().nowMs() - ageMs, List.of(packet), stamp);
        sent.add(telegram);
        ageMs = 0;
        if (!losingNext) {
            onboard.accept(telegram);
        }
        losingNext = false;
    }

    /** The numbers are a real RBC's from now on, so the scenario's own telegrams go without. */
    public void giveWayToRbc() {
        numbering = false;
    }

    void ageNext(long byMs) {
        ageMs = byMs;
    }

    public void loseNext() {
        losingNext = true;
    }

    /** 1 is the latest telegram, 2 the one before it. */
    public void deliverAgain(int fromTheEnd) {
        if (fromTheEnd > sent.size()) {
            throw new Inconclusive("The radio has carried only " + sent.size() + " telegram(s).");
        }
        onboard.accept(sent.get(sent.size() - fromTheEnd));
    }

    public void sendReceipts() {
        List<TrackPacket> receipts =
                unanswered.stream().<TrackPacket>map(Receipt::new).toList();
        if (receipts.isEmpty()) {
            throw bench.mismatch("a telegram from the on-board that asks for a receipt", "none is waiting for one");
        }
        unanswered.clear();
        onboard.accept(new OnboardInput.RadioTelegram(bench.simulation().nowMs(), receipts, null));
    }
}
