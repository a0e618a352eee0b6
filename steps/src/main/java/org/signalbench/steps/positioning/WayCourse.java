package org.signalbench.steps.positioning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.signalbench.steps.onboard.Span;
import org.signalbench.sut.track.Direction;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Passage;
import org.signalbench.sut.track.Way;

/** The course of a train that follows one way through a layout. */
record WayCourse(Way mainWay, Way way, Heading heading) implements Course {
    @Override
    public List<Span> place(Extent extent) {
        String element = extent.element();
        if (element != null) {
            return inElement(element, extent.fromM(), extent.toM()).stream().toList();
        }
        if (extent.equals(Extent.EVERYWHERE) || way.passages().equals(mainWay.passages())) {
            return List.of(span(extent.fromM(), extent.toM()));
        }
        List<Span> spans = new ArrayList<>();
        for (Passage passage : mainWay.passages()) {
            String id = passage.element().id();
            double endAM = mainWay.positionOf(id, 0).orElseThrow();
            Heading fromEndA = passage.direction() == Direction.A_TO_B ? Heading.UP : Heading.DOWN;
            double oneM = fromEndA.distanceM(endAM, extent.fromM());
            double otherM = fromEndA.distanceM(endAM, extent.toM());
            double fromM = Math.max(0, Math.min(oneM, otherM));
            double toM = Math.min(passage.lengthM(), Math.max(oneM, otherM));
            if (fromM <= toM) {
                inElement(id, fromM, toM).ifPresent(spans::add);
            }
        }
        return spans;
    }

    @Override
    public double shownM(double travelM) {
        return way.travelM(travelM, heading);
    }

    private Optional<Span> inElement(String element, double fromM, double toM) {
        OptionalDouble oneM = way.positionOf(element, fromM);
        return oneM.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        span(oneM.getAsDouble(), way.positionOf(element, toM).orElseThrow()));
    }

    private Span span(double oneWayM, double otherWayM) {
        double oneM = way.travelM(oneWayM, heading);
        double otherM = way.travelM(otherWayM, heading);
        return new Span(Math.min(oneM, otherM), Math.max(oneM, otherM));
    }
}
