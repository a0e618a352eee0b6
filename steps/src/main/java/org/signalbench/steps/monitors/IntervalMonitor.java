package org.signalbench.steps.monitors;

import java.util.function.DoubleUnaryOperator;
import org.signalbench.reports.text.Numbers;
import org.signalbench.sut.etcs.Located;
import org.signalbench.sut.etcs.PositionEstimate;
import org.signalbench.sut.kernel.Port;
import org.signalbench.sut.kernel.Simulation;
import org.signalbench.sut.kernel.Speed;
import org.signalbench.sut.onboard.OnboardOutput;
import org.signalbench.sut.railway.Localisation;
import org.signalbench.sut.railway.SupervisedTrain;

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

    /** The same for what an on-board makes of the estimates, and tells the RBC. */
    public static void watchReports(Alarms alarms, String train, Port<?, OnboardOutput> onboard, SupervisedTrain real) {
        Alarm alarm = alarms.of(Breach.OUTSIDE_THE_INTERVAL);
        onboard.watch(output -> {
            if (output.message() instanceof OnboardOutput.ToRbc sent
                    && sent.packet() instanceof Located located
                    && sent.stamp() != null
                    && sent.stamp().subject() == null) {
                double errorM = Math.abs(real.frontM() - located.location().frontM());
                // A report that a balise causes goes out before that cycle's measurement has come.
                double cycleM = new Speed(real.speedKmh() + 1).mps() * Simulation.CYCLE_MS / 1000;
                if (!(errorM <= located.location().confidenceM() + cycleM)) {
                    alarm.raise("the front of " + train + " is " + Numbers.rounded(errorM, 2)
                            + " m from where its on-board reports it, ± "
                            + Numbers.rounded(located.location().confidenceM(), 2) + " m");
                }
            }
        });
    }
}
