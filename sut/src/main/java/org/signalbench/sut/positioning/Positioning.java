package org.signalbench.sut.positioning;

import org.signalbench.sut.etcs.GnssFix;
import org.signalbench.sut.etcs.MappedBalise;
import org.signalbench.sut.etcs.MappedBalise.Kind;
import org.signalbench.sut.kernel.Outbox;
import org.signalbench.sut.kernel.SubsystemType;
import org.signalbench.sut.kernel.TimedSubsystem;
import org.signalbench.sut.kernel.Timers;

/** The localisation unit with its virtual balise reader. Rule names cite the sections of the source paper. */
public final class Positioning extends TimedSubsystem<PositioningInput, PositioningOutput> {
    public static final SubsystemType<PositioningConfig, PositioningInput, PositioningOutput> TYPE =
            new SubsystemType<>(
                    "positioning",
                    PositioningConfig.class,
                    PositioningInput.class,
                    PositioningOutput.class,
                    Positioning::new);

    private final Accuracies accuracies;
    private final Reckoning reckoning;
    private final RouteBalises route = new RouteBalises();
    private double odometerM;
    private boolean hadFix;

    public Positioning(PositioningConfig config) {
        accuracies = config.accuracies();
        reckoning = new Reckoning(config);
        route.replace(config.balises(), reckoning.antennaM(0));
    }

    @Override
    protected void receive(PositioningInput message, Outbox<PositioningOutput> out) {
        if (message instanceof PositioningInput.Measurement measurement) {
            measure(measurement, out);
        } else if (message instanceof PositioningInput.BaliseRead read) {
            readPhysical(read, out);
        } else if (message instanceof PositioningInput.NewRoute news) {
            route.replace(news.balises(), reckoning.antennaM(odometerM));
        }
    }

    private void readPhysical(PositioningInput.BaliseRead read, Outbox<PositioningOutput> out) {
        MappedBalise balise = route.read(read.balise());
        if (balise == null) {
            out.send(new PositioningOutput.BaliseRefused(read.balise(), read.odometerM()), "V.A not on the route");
        } else {
            reckoning.countFrom(balise, read.odometerM(), accuracies.afterPhysicalM());
            out.send(new PositioningOutput.BaliseAccepted(balise.id(), read.odometerM()), "V.B physical balise");
        }
    }

    private void measure(PositioningInput.Measurement measurement, Outbox<PositioningOutput> out) {
        odometerM = measurement.odometerM();
        GnssFix fix = measurement.fix();
        if (fix != null && hadFix) {
            MappedBalise balise;
            while ((balise = route.takeUpTo(Kind.VIRTUAL, fix.antennaM())) != null) {
                detectVirtual(balise, fix, out);
            }
        } else {
            // The first fix after a gap cannot say when the train passed what lies behind it.
            double beyondM = fix == null ? reckoning.minSafeAntennaM(odometerM) : fix.antennaM();
            missUpTo(Kind.VIRTUAL, beyondM, "V.B no fix at the balise", out);
        }
        hadFix = fix != null;
        double surelyPassedM = reckoning.minSafeAntennaM(odometerM) - accuracies.placementM();
        missUpTo(Kind.PHYSICAL, Math.nextDown(surelyPassedM), "V.B not read", out);
        out.send(new PositioningOutput.Estimate(reckoning.at(odometerM)), "V.C L_doubt");
    }

    private void detectVirtual(MappedBalise balise, GnssFix fix, Outbox<PositioningOutput> out) {
        // The balise lies between two fixes.
        double overBaliseM = odometerM - (fix.antennaM() - balise.positionM());
        double accuracyM = accuracies.afterVirtualM(fix.protectionLevelM());
        if (reckoning.wouldWiden(overBaliseM, accuracyM)) {
            out.send(new PositioningOutput.BaliseRefused(balise.id(), overBaliseM), "V.C would widen L_doubt");
        } else {
            reckoning.countFrom(balise, overBaliseM, accuracyM);
            out.send(new PositioningOutput.BaliseAccepted(balise.id(), overBaliseM), "V.B virtual balise");
        }
    }

    private void missUpTo(Kind kind, double positionM, String rule, Outbox<PositioningOutput> out) {
        MappedBalise balise;
        while ((balise = route.takeUpTo(kind, positionM)) != null) {
            out.send(new PositioningOutput.BaliseMissed(balise.id()), rule);
        }
    }

    @Override
    protected long nextDeadlineMs() {
        return Timers.NEVER;
    }

    @Override
    protected void expire(Outbox<PositioningOutput> out) {
        throw new IllegalStateException("the localisation unit has no timers");
    }
}
