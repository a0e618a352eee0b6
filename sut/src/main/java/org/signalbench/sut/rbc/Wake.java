package org.signalbench.sut.rbc;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.Integrity;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Spot;
import org.signalbench.sut.track.Way;

/** The track that a complete train has run over and left. Nothing but a train that follows it can be there. */
final class Wake {
    private @Nullable PositionReport first;
    private double toM;

    /** A report with no word on integrity changes nothing, so the wake ends at the last confirmed rear. */
    void follow(PositionReport report) {
        if (first != null
                && (report.integrity() == Integrity.LOST
                        || report.trainLengthM() != first.trainLengthM()
                        || report.heading() != first.heading())) {
            forget();
        }
        if (report.integrity() == Integrity.CONFIRMED) {
            first = first == null ? report : first;
            toM = report.confirmedRearM();
        }
    }

    void forget() {
        first = null;
    }

    /** How much of the wake lies ahead of a spot on the train's way; 0 if the spot is outside it or faces away. */
    double aheadOfM(Spot spot, Way way) {
        if (first == null || !way.headingOf(spot).equals(Optional.of(first.heading()))) {
            return 0;
        }
        Heading heading = first.heading();
        double atM = way.positionOf(spot).orElseThrow();
        double fromM = heading.ahead(first.maxSafeFrontM(), -first.trainLengthM());
        return heading.distanceM(fromM, atM) < 0 ? 0 : Math.max(0, heading.distanceM(atM, toM));
    }
}
