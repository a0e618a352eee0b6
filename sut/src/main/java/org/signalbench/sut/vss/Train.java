package org.signalbench.sut.vss;

/**
 * A train as the trackside knows it.
 *
 * @param connected false once its mute timer has expired; the location is then the memorised one [3.3.1.3]
 * @param reportAgeMs how old its latest report was on arrival
 */
public record Train(
        String id, boolean connected, boolean integer, double lengthM, Location location, long reportAgeMs) {
    boolean isLocatedOn(Span vss) {
        return connected && location.span().overlaps(vss);
    }

    Train at(Location moved) {
        return new Train(id, connected, integer, lengthM, moved, reportAgeMs);
    }

    Train disconnected() {
        return new Train(id, false, integer, lengthM, location, reportAgeMs);
    }
}
