package org.signalbench.sut.railway;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Spot;
import org.signalbench.sut.track.Stretch;
import org.signalbench.sut.track.Way;

/** A run of track that a train's way shares with the way of a VSS logic, in the train's metres. */
record Overlap(Stretch shared, double areaFromM, Heading areaHeading) {
    static List<Overlap> of(Way way, Way area) {
        List<Overlap> overlaps = new ArrayList<>();
        boolean goesOn = false;
        for (int i = 0; i < way.passages().size(); i++) {
            Stretch element = way.elements().get(i);
            Spot entry = new Spot(way.passages().get(i), 0);
            Optional<Heading> heading = area.headingOf(entry);
            if (heading.isPresent() && goesOn) {
                Overlap begun = overlaps.remove(overlaps.size() - 1);
                Stretch longer = new Stretch(begun.shared.id(), begun.shared.fromM(), element.toM());
                overlaps.add(new Overlap(longer, begun.areaFromM, begun.areaHeading));
            } else if (heading.isPresent()) {
                overlaps.add(new Overlap(element, area.positionOf(entry).orElseThrow(), heading.get()));
            }
            goesOn = heading.isPresent();
        }
        return overlaps;
    }

    boolean holds(PositionReport report) {
        Heading heading = report.heading();
        return heading.distanceM(shared.entryM(heading), report.frontM()) > 0
                && heading.distanceM(report.assumedRearM(), shared.exitM(heading)) > 0;
    }

    /** The front of a train that turns off stays at the last point, and its rear goes on as reported. */
    PositionReport convert(PositionReport report) {
        double beyondM = beyondM(report.maxSafeFrontM(), report.heading());
        return new PositionReport(
                report.train(),
                report.timeMs(),
                convert(report.heading().ahead(report.frontM(), -beyondM)),
                report.confidenceM(),
                report.speedKmh(),
                convert(report.heading()),
                report.integrity(),
                report.trainLengthM(),
                report.safeLengthM() - beyondM,
                report.leading());
    }

    MovementAuthority convert(MovementAuthority authority) {
        Heading heading = authority.heading();
        double endM = heading.ahead(authority.endM(), -beyondM(authority.endM(), heading));
        return new MovementAuthority(
                authority.train(), authority.kind(), convert(heading), convert(authority.startM()), convert(endM));
    }

    private double convert(double positionM) {
        return areaHeading.ahead(areaFromM, positionM - shared.fromM());
    }

    private Heading convert(Heading heading) {
        return heading == Heading.UP ? areaHeading : areaHeading.opposite();
    }

    private double beyondM(double positionM, Heading heading) {
        return Math.max(0, heading.distanceM(shared.exitM(heading), positionM));
    }
}
