package org.signalbench.sut.hardware;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.signalbench.sut.kernel.Simulation;
import org.signalbench.sut.routes.WheelDetector;
import org.signalbench.sut.track.Passage;
import org.signalbench.sut.track.Spot;

/** Treadles. One reports the first and the last wheel of each train that runs over it in its direction. */
public final class WheelDetectors {
    private static final String PARTY = "wheel detector";

    /** {@code under} holds the detectors under a train, and whether the train faces their way. */
    private record Seen(double travelledM, Map<WheelDetector, Boolean> under) {}

    private final Simulation simulation;
    private final Consumer<String> receiver;
    private final Map<String, List<WheelDetector>> byElement;
    private final Set<String> failed = new HashSet<>();
    private final Map<String, Seen> lastSeen = new HashMap<>();

    public WheelDetectors(
            Simulation simulation, Fleet fleet, List<WheelDetector> detectors, Consumer<String> receiver) {
        this.simulation = simulation;
        this.receiver = receiver;
        byElement = detectors.stream().collect(Collectors.groupingBy(WheelDetector::element));
        if (!detectors.isEmpty()) {
            fleet.afterMove(() -> fleet.trains().forEach(this::follow));
        }
    }

    /** A failed detector reports nothing. */
    public void setFailed(String detector, boolean fails) {
        simulation.note(PARTY, detector, fails ? "failed" : "working", fails ? "fault" : "repair");
        if (fails) {
            failed.add(detector);
        } else {
            failed.remove(detector);
        }
    }

    /** Works the detector as a wheel in its direction would, with or without a train. */
    public void hit(String detector) {
        if (!failed.contains(detector)) {
            // In an event of its own, after the track circuits have noticed the same move.
            simulation.perform(() -> simulation.after(0, () -> receiver.accept(detector)));
        }
    }

    private void follow(Train train) {
        Seen before = lastSeen.getOrDefault(train.id(), new Seen(0, Map.of()));
        if (train.travelledM() == before.travelledM()) {
            return;
        }
        boolean forwards = train.travelledM() > before.travelledM();
        Map<WheelDetector, Boolean> under = detectorsUnder(train);
        lastSeen.put(train.id(), new Seen(train.travelledM(), under));
        hitThoseOnlyIn(under, before.under(), forwards);
        hitThoseOnlyIn(before.under(), under, forwards);
    }

    private void hitThoseOnlyIn(
            Map<WheelDetector, Boolean> these, Map<WheelDetector, Boolean> those, boolean forwards) {
        these.forEach((detector, facesItsWay) -> {
            if (!those.containsKey(detector) && facesItsWay == forwards) {
                hit(detector.id());
            }
        });
    }

    private Map<WheelDetector, Boolean> detectorsUnder(Train train) {
        Map<WheelDetector, Boolean> under = new LinkedHashMap<>();
        Spot front = train.front();
        Spot rear = train.rear();
        for (Passage passage : train.passages()) {
            for (WheelDetector detector :
                    byElement.getOrDefault(passage.element().id(), List.of())) {
                double alongM = passage.alongM(detector.positionM());
                boolean ahead = passage.equals(front.passage()) && alongM > front.alongM();
                boolean behind = passage.equals(rear.passage()) && alongM < rear.alongM();
                if (!ahead && !behind) {
                    under.put(detector, passage.direction() == detector.direction());
                }
            }
        }
        return under;
    }
}
