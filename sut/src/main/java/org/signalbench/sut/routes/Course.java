package org.signalbench.sut.routes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.signalbench.sut.track.Lie;
import org.signalbench.sut.track.Passage;
import org.signalbench.sut.track.Signal;
import org.signalbench.sut.track.Track;

/** A route laid on the track: what lies along it, and in which order. */
public final class Course {
    private static final double TOLERANCE_M = 1e-6;

    private final Track track;
    private final Signal entry;
    private final Signal exit;
    private final List<Passage> passages;
    private final List<Leg> legs = new ArrayList<>();
    private final Map<Passage, Double> startsM = new HashMap<>();

    Course(Track track, Signal entry, Signal exit, List<Passage> passages) {
        this.track = track;
        this.entry = entry;
        this.exit = exit;
        this.passages = passages;
        double atM = -passages.get(0).alongM(entry.positionM());
        for (Passage passage : passages) {
            startsM.put(passage, atM);
            Map<String, Double> lengthsM = new LinkedHashMap<>();
            passage.parts().forEach(part -> lengthsM.merge(part.ttd(), part.lengthM(), Double::sum));
            for (Map.Entry<String, Double> zone : lengthsM.entrySet()) {
                legs.add(new Leg(zone.getKey(), passage, atM, atM + zone.getValue()));
                atM += zone.getValue();
            }
        }
    }

    public Signal entry() {
        return entry;
    }

    public Signal exit() {
        return exit;
    }

    /** The first is that of the starting section. */
    public List<Passage> passages() {
        return passages;
    }

    public Map<String, Lie> points() {
        return Passage.liesOf(passages);
    }

    public Route toRoute(String id, List<String> intermediate, List<String> straddled) {
        return new Route(id, entry.id(), exit.id(), points(), Leg.zonesOf(ownLegs()), intermediate, straddled);
    }

    /**
     * What the route locks: not its starting section, and the whole of its last. A section with several signals for one
     * direction is shared out between their routes.
     */
    public List<Leg> ownLegs() {
        double exitM = distanceM(exit);
        if (passages.size() == 1) {
            List<Leg> between = legsThat(leg -> atOrBeyond(leg.fromM(), 0) && !atOrBeyond(leg.fromM(), exitM));
            return between.isEmpty()
                    ? legsThat(leg -> atOrBeyond(leg.toM(), exitM)).subList(0, 1)
                    : between;
        }
        List<Leg> own = legsThat(leg -> !isInStartingSection(leg));
        List<Signal> atTheEnd = track.signalsOn(passages.get(passages.size() - 1));
        if (atTheEnd.indexOf(exit) == atTheEnd.size() - 1) {
            return own;
        }
        long beforeExit =
                own.stream().filter(leg -> !atOrBeyond(leg.fromM(), exitM)).count();
        return own.subList(0, (int) Math.max(1, beforeExit));
    }

    /** The zones of the starting section that lie beyond the entry signal and are not the route's own. */
    public List<Leg> leadIn() {
        return legsThat(leg -> passages.size() > 1 && isInStartingSection(leg) && atOrBeyond(leg.fromM(), 0));
    }

    /** What a signal on this course protects: from the first zone that begins beyond it to the end. Never empty. */
    public List<Leg> legsBeyond(Signal signal) {
        List<Leg> all = Stream.concat(leadIn().stream(), ownLegs().stream()).toList();
        long behind = all.stream()
                .filter(leg -> !atOrBeyond(leg.fromM(), distanceM(signal)))
                .count();
        return all.subList((int) Math.min(behind, all.size() - 1), all.size());
    }

    /** Where a train approaches the entry signal: its section, back to an earlier signal on it. */
    public List<String> approachZones() {
        Passage start = passages.get(0);
        List<Signal> onSection = track.signalsOn(start);
        int index = onSection.indexOf(entry);
        double fromM = index == 0 ? Double.NEGATIVE_INFINITY : distanceM(onSection.get(index - 1));
        List<Leg> inRear = legsThat(leg -> !atOrBeyond(leg.fromM(), 0) && !atOrBeyond(fromM, leg.toM()));
        if (!inRear.isEmpty()) {
            return Leg.zonesOf(inRear);
        }
        return track.after(start.reversed()).stream()
                .limit(1)
                .flatMap(before -> before.ttds().stream())
                .toList();
    }

    /** The signals between entry and exit that face the route's way, in the order of travel. */
    public List<Signal> signalsPassed() {
        return passages.stream()
                .flatMap(passage -> track.signalsOn(passage).stream())
                .dropWhile(signal -> !signal.equals(entry))
                .skip(1)
                .takeWhile(signal -> !signal.equals(exit))
                .toList();
    }

    public List<Signal> signalsPassedFromBehind() {
        return passages.stream()
                .flatMap(passage -> track.signalsOn(passage.reversed()).stream())
                .filter(signal -> atOrBeyond(distanceM(signal), 0) && atOrBeyond(distanceM(exit), distanceM(signal)))
                .toList();
    }

    WheelDetector detectorInTheMiddleOf(Leg leg, String id) {
        Passage passage = leg.passage();
        double alongM = (leg.fromM() + leg.toM()) / 2 - startM(passage);
        return new WheelDetector(id, passage.element().id(), passage.alongM(alongM), passage.direction(), leg.zone());
    }

    private double distanceM(Signal signal) {
        Passage facing = track.passage(signal.section(), signal.direction());
        Passage passage = startsM.containsKey(facing) ? facing : facing.reversed();
        return startM(passage) + passage.alongM(signal.positionM());
    }

    private double startM(Passage passage) {
        return Objects.requireNonNull(startsM.get(passage));
    }

    private boolean isInStartingSection(Leg leg) {
        return leg.passage().equals(passages.get(0));
    }

    private List<Leg> legsThat(Predicate<Leg> wanted) {
        return legs.stream().filter(wanted).toList();
    }

    private static boolean atOrBeyond(double positionM, double markM) {
        return positionM > markM - TOLERANCE_M;
    }
}
