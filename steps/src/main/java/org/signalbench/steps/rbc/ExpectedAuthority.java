package org.signalbench.steps.rbc;

import org.signalbench.reports.text.Numbers;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Stretch;
import org.signalbench.sut.track.Way;

/** An authority as a step words it. */
public record ExpectedAuthority(MovementAuthority.Kind kind, Stretch last) {
    static final double TOLERANCE_M = 0.001;

    /** For a train that faces the given way. */
    public boolean isMetBy(MovementAuthority authority, Heading heading) {
        return authority.kind() == kind
                && authority.heading() == heading
                && Math.abs(excessM(authority)) <= TOLERANCE_M;
    }

    /** Whether the authority allows nothing that this one does not. */
    boolean includes(MovementAuthority authority, Heading heading) {
        return authority.kind() == kind && authority.heading() == heading && excessM(authority) <= TOLERANCE_M;
    }

    private double excessM(MovementAuthority authority) {
        return authority.heading().distanceM(last.exitM(authority.heading()), authority.endM());
    }

    public String describe(Heading heading) {
        return words(kind, heading, last.exitM(heading)) + ", the end of " + last.id();
    }

    public static String describe(MovementAuthority authority, Way way) {
        int index = way.vss().indexOfFront(authority.endM(), authority.heading());
        String text = words(authority.kind(), authority.heading(), authority.endM());
        if (!way.vss().contains(index)) {
            return text + ", outside the layout";
        }
        Stretch vss = way.vss().get(index);
        return text + (vss.exitM(authority.heading()) == authority.endM() ? ", the end of " : ", inside ") + vss.id();
    }

    private static String words(MovementAuthority.Kind kind, Heading heading, double endM) {
        return kind.toString().replace('_', ' ') + " " + heading + " to " + Numbers.rounded(endM, 3) + " m";
    }
}
