package org.signalbench.steps.monitors;

import org.signalbench.reports.text.Numbers;
import org.signalbench.sut.hardware.Train;
import org.signalbench.sut.track.Heading;

/** A train's true front never passes the place that its authority protects. Positions rise as it travels. */
public final class DangerPointMonitor {
    private static final double REACTION_S = 3;

    private final Alarm.Gauge gauge;
    private double dangerPointM;
    private double frontM;

    /** {@code train} names it in a failure, such as "train A". */
    public DangerPointMonitor(Alarms alarms, String train) {
        gauge = alarms.of(Breach.DANGER_POINT_PASSED)
                .gauge(() -> "the front of " + train + " is really at " + Numbers.rounded(frontM, 2)
                        + " m, beyond the danger point at " + Numbers.rounded(dangerPointM, 2) + " m");
    }

    /** To be called in each cycle in which the train has a danger point. */
    public void look(double trueFrontM, double atDangerPointM) {
        look(trueFrontM, atDangerPointM, Heading.UP);
    }

    /** For positions along a way, which fall as a train heads down it. */
    public void look(double trueFrontM, double atDangerPointM, Heading heading) {
        frontM = trueFrontM;
        dangerPointM = atDangerPointM;
        gauge.read(heading.distanceM(frontM, dangerPointM));
    }

    /** How far the train runs on, whatever it is told now. */
    public static double unavoidableM(Train train) {
        return Math.abs(train.dynamics().speedMps()) * REACTION_S
                + train.dynamics().emergencyStopM();
    }
}
