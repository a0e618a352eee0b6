package org.signalbench.sut.vss;

import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.etcs.VssState;
import org.signalbench.sut.track.Heading;

/** Turns metres and TTD states into locations [3.3]. */
final class Locator {
    private final Line line;
    private final Trains trains;

    Locator(Line line, Trains trains) {
        this.line = line;
        this.trains = trains;
    }

    /** Where the location of a train that is heard for the first time begins. */
    Location first(PositionReport report) {
        int rear = assumedRear(report);
        Heading heading = report.heading();
        return Location.before(
                heading, line.extent().contains(rear) ? rear : line.extent().last(heading.opposite()));
    }

    boolean isOnItsWayOut(PositionReport report) {
        return line.isBeyondEnd(front(report.minSafeFrontM(), report), report.heading());
    }

    /**
     * Not if the train has rolled back out of it, or has changed ends with its new rear outside it. A report from a free
     * TTD behind is merely late.
     */
    boolean canFollow(PositionReport report, Location location) {
        Location facing = location.facing(report.heading());
        if (location.heading() != report.heading() && (location.span().isEmpty() || rearSticksOut(report, facing))) {
            return false;
        }
        int front = front(report.maxSafeFrontM(), report);
        return !facing.isAhead(facing.rear(), front) || !line.isOnOccupiedTtd(front);
    }

    private boolean rearSticksOut(PositionReport report, Location location) {
        return location.isAhead(location.rear(), assumedRear(report))
                && line.isOnOccupiedTtd(location.behind(location.rear()));
    }

    /** Takes note of the reported ends. */
    Location read(PositionReport report, Train train, boolean confirmsRear) {
        Location location = train.location();
        int confirmedRear = confirmsRear
                ? line.vss().indexOfRear(report.confirmedRearM(), report.heading())
                : location.reported().confirmedRear();
        // A train that is surely beyond a free TTD has been through it, so that TTD no longer holds the front back.
        int minSafeFront = front(report.minSafeFrontM(), report);
        int surely = isOnItsWayOut(report) ? location.behind(minSafeFront) : minSafeFront;
        boolean gotThrough = line.isOnOccupiedTtd(surely) && location.isAhead(surely, location.front());
        return location.withFront(gotThrough ? surely : location.front())
                .with(new Location.Ends(front(frontM(report, train), report), confirmedRear, assumedRear(report)));
    }

    /** The max safe front end, held at the end of authority unless the min safe one has passed it too [3.3.2.1.1]. */
    private double frontM(PositionReport report, Train train) {
        Heading heading = report.heading();
        return trains.authority(train)
                .filter(authority -> authority.heading() == heading)
                .map(MovementAuthority::endM)
                .filter(endM -> Math.abs(endM - report.frontM()) <= report.confidenceM())
                .orElse(report.maxSafeFrontM());
    }

    /** Follows the reported front, but onto no free TTD [3.3.2.1.2]. */
    Location moveFront(Location location) {
        int front = foremostOnOccupiedTtd(location);
        while (location.isAhead(location.reported().front(), front) && line.isOnOccupiedTtd(location.ahead(front))) {
            front = location.ahead(front);
        }
        return location.withFront(front);
    }

    // The TTD that only a max safe front end had reached can clear before the one that the train is on.
    private int foremostOnOccupiedTtd(Location location) {
        for (int vss = location.front(); location.span().contains(vss); vss = location.behind(vss)) {
            if (line.isOnOccupiedTtd(vss)) {
                return vss;
            }
        }
        return location.front();
    }

    /** Follows the reported rear, and leaves free TTDs [3.3.3.1, 3.3.4.2]. The rear never moves back. */
    Location moveRear(Train train) {
        Location location = train.location();
        int rear = location.rear();
        while (location.isAhead(location.front(), rear)
                && (!line.isOnOccupiedTtd(rear) || location.isAhead(reportedRear(train, rear), rear))) {
            rear = location.ahead(rear);
        }
        if (line.isBeyondEnd(reportedRear(train, rear), location.heading())) {
            return Location.before(location.heading(), reportedRear(train, rear));
        }
        return location.span().isEmpty() || line.isOnOccupiedTtd(rear) ? location.withRear(rear) : jump(train);
    }

    /** Only an integer train's confirmed rear releases an occupied VSS; elsewhere the assumed one counts [3.3.4.5]. */
    private int reportedRear(Train train, int vss) {
        Location.Ends ends = train.location().reported();
        if (line.state(vss) != VssState.OCCUPIED) {
            return ends.assumedRear();
        }
        return train.integer() ? ends.confirmedRear() : vss;
    }

    /** To the first VSS of the next occupied TTD [3.3.3.6, 3.3.4.4]: the adjoining one, or one in its authority. */
    private Location jump(Train train) {
        Location location = train.location();
        Heading heading = location.heading();
        int next = location.ahead(line.wholeTtdOf(location.front()).last(heading));
        Span authority = trains.authoritySpan(train);
        for (int vss = next; vss == next || authority.contains(vss); vss = location.ahead(vss)) {
            if (line.isOnOccupiedTtd(vss)) {
                return Location.from(heading, vss, vss);
            }
        }
        return Location.before(heading, next).with(new Location.Ends(next, next, next));
    }

    private int front(double positionM, PositionReport report) {
        return line.vss().indexOfFront(positionM, report.heading());
    }

    private int assumedRear(PositionReport report) {
        return line.vss().indexOfRear(report.assumedRearM(), report.heading());
    }
}
