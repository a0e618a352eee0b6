package org.signalbench.sut.track;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A way through a layout as a straight line. Positions are metres from its start, or as an {@link Itinerary} counts them. It enters no element twice. */
public final class Way {
    private final List<Passage> passages;
    private final Stretches elements;
    private final Stretches ttds;
    private final Stretches vss;
    private final int[] ttdOfVss;
    private final int[] firstVssOfTtd;

    private final double farEndM;

    /** {@code farEndM} is where trains that head down count their own metres from; null for the way's own end. */
    Way(List<Passage> passages, double fromM, @Nullable Double farEndM) {
        this.passages = List.copyOf(passages);
        List<Stretch> elementList = new ArrayList<>();
        List<Stretch> ttdList = new ArrayList<>();
        List<Stretch> vssList = new ArrayList<>();
        for (Passage passage : passages) {
            for (Part part : passage.parts()) {
                lengthen(elementList, passage.element().id(), part.lengthM(), fromM);
                lengthen(ttdList, part.ttd(), part.lengthM(), fromM);
                lengthen(vssList, part.vss(), part.lengthM(), fromM);
            }
        }
        elements = new Stretches(elementList);
        ttds = new Stretches(ttdList);
        vss = new Stretches(vssList);
        ttdOfVss = indicesOfStarts(vss, ttds);
        firstVssOfTtd = indicesOfStarts(ttds, vss);
        this.farEndM = farEndM == null ? elements.get(elements.size() - 1).toM() : farEndM;
    }

    private static void lengthen(List<Stretch> stretches, String id, double byM, double startM) {
        int last = stretches.size() - 1;
        double endM = last < 0 ? startM : stretches.get(last).toM();
        boolean goesOn = last >= 0 && stretches.get(last).id().equals(id);
        double fromM = goesOn ? stretches.remove(last).fromM() : endM;
        stretches.add(new Stretch(id, fromM, Metres.sum(endM, byM)));
    }

    private static int[] indicesOfStarts(Stretches of, Stretches in) {
        return of.all().stream()
                .mapToInt(stretch -> in.indexAt(stretch.fromM(), Heading.UP))
                .toArray();
    }

    public double lengthM() {
        return elements.get(elements.size() - 1).toM() - elements.get(0).fromM();
    }

    /** A position as the metres from the end at which a train with this heading enters the way, or the reverse. */
    public double travelM(double positionM, Heading heading) {
        return heading == Heading.UP ? positionM : farEndM - positionM;
    }

    /** Heading up. */
    public List<Passage> passages() {
        return passages;
    }

    /** In the order of {@link #passages()}. */
    public Stretches elements() {
        return elements;
    }

    public Stretches ttds() {
        return ttds;
    }

    public Stretches vss() {
        return vss;
    }

    public int ttdOf(int vssIndex) {
        return ttdOfVss[vssIndex];
    }

    public int firstVssOf(int ttdIndex) {
        return firstVssOfTtd[ttdIndex];
    }

    public int lastVssOf(int ttdIndex) {
        return (ttds.contains(ttdIndex + 1) ? firstVssOf(ttdIndex + 1) : vss.size()) - 1;
    }

    /** The spot of a train's front. The position may lie beyond an end of the way. */
    public Spot spotAt(double positionM, Heading heading) {
        int index = Math.max(0, Math.min(elements.size() - 1, elements.indexOfFront(positionM, heading)));
        Passage up = passages.get(index);
        double alongM = heading.distanceM(elements.get(index).entryM(heading), positionM);
        return new Spot(heading == Heading.UP ? up : up.reversed(), alongM);
    }

    /** Empty if the way does not pass through the spot's element. */
    public Optional<Heading> headingOf(Spot spot) {
        return heading(spot.passage().element().id(), spot.passage().direction());
    }

    /** Empty if the way does not pass through the spot's element. */
    public OptionalDouble positionOf(Spot spot) {
        return position(spot.passage().element().id(), spot.passage().direction(), spot.alongM());
    }

    /** Empty if the way does not pass through the element. */
    public OptionalDouble positionOf(String element, double fromEndAM) {
        return position(element, Direction.A_TO_B, fromEndAM);
    }

    /** A position on another way as one on this way. Empty if this way does not pass there. */
    public OptionalDouble positionOf(Way other, double positionM, Heading heading) {
        return equals(other) ? OptionalDouble.of(positionM) : positionOf(other.spotAt(positionM, heading));
    }

    /** The lies that the way needs, heading up. */
    public Map<String, Lie> lies() {
        return Passage.liesOf(passages);
    }

    private Optional<Heading> heading(String element, Direction direction) {
        int index = elements.indexOf(element);
        if (index < 0) {
            return Optional.empty();
        }
        return Optional.of(passages.get(index).direction() == direction ? Heading.UP : Heading.DOWN);
    }

    private OptionalDouble position(String element, Direction direction, double alongM) {
        int index = elements.indexOf(element);
        if (index < 0) {
            return OptionalDouble.empty();
        }
        Heading heading = passages.get(index).direction() == direction ? Heading.UP : Heading.DOWN;
        return OptionalDouble.of(heading.ahead(elements.get(index).entryM(heading), alongM));
    }
}
