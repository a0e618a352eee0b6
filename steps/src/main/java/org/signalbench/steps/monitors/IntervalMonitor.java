package org.signalbench.steps.monitors;

import java.util.function.DoubleUnaryOperator;
import org.signalbench.reports.text.Numbers;
import org.signalbench.sut.etcs.PositionEstimate;
import org.signalbench.sut.railway.Localisation;

/** A train's true front is always within the interval that its localisation unit reports. */
public final class IntervalMonitor {
    private final String train;
    private final Localisation localisation;
    private final DoubleUnaryOperator shownM;

    private IntervalMonitor(String train, Localisation localisation, DoubleUnaryOperator shownM) {
        this.shownM = shownM;
        this.train = train;
        this.localisation = localisation;
    }

    /** {@code train} names it in a failure, such as "train A". {@code shownM} gives a position as steps count it. */
    public static void watch(Alarms alarms, String train, Localisation localisation, DoubleUnaryOperator shownM) {
        IntervalMonitor monitor = new IntervalMonitor(train, localisation, shownM);
        Alarm.Gauge gauge = alarms.of(Breach.OUTSIDE_THE_INTERVAL).gauge(monitor::describe);
        localisation.afterMeasuring(() -> gauge.read(monitor.marginM()));
    }

    private double marginM() {
        PositionEstimate reported = localisation.location();
        return reported == null
                ? Double.NEGATIVE_INFINITY
                : reported.confidenceM() - Math.abs(localisation.sensors().trueFrontM() - reported.frontM());
    }

    private String describe() {
        PositionEstimate reported = localisation.location();
        return "the front of " + train + " is really at "
                + Numbers.rounded(shownM.applyAsDouble(localisation.sensors().trueFrontM()), 2) + " m, and it reports "
                + (reported == null
                        ? "no position"
                        : Numbers.rounded(shownM.applyAsDouble(reported.frontM()), 2) + " m ± "
                                + Numbers.rounded(reported.confidenceM(), 2) + " m");
    }
}
