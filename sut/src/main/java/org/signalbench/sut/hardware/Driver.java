package org.signalbench.sut.hardware;

import org.signalbench.sut.kernel.Speed;

/** A driver's hands on the power and brake handles. */
public final class Driver {
    public enum Style {
        /** Touches nothing. */
        COASTS,
        /** Keeps just below the permitted speed, brakes at each indication, and acknowledges what is asked. */
        OBEYS,
        /** The same, but uses all the power that leaves room below the permitted speed on the way to a target. */
        OBEYS_BRISKLY,
        /** Ignores everything, and powers to keep the speed. Never brakes. */
        HOLDS_SPEED,
        /** Ignores everything, at full power. */
        FULL_POWER
    }

    /** What the driver has last taken in from the display. */
    public record View(double permittedKmh, boolean targetAhead, boolean mustSlow) {}

    private static final double GRAVITY_MPS2 = 9.81;
    private static final double MARGIN_KMH = 2;
    private static final double WALKING_KMH = 5;
    private static final double SETTLING_S = 5;
    // Power moves the braking curves towards the train, so little of it is used on the way to a target.
    private static final double EDGING_BELOW_KMH = 20;
    private static final double EDGING_MPS2 = 0.05;

    private static final double STOPS_SHORT_BY_M = 20;
    private static final double NOT_WORTH_STARTING_M = 15;
    private static final double PLANNED_SHARE_OF_SERVICE_BRAKE = 0.5;

    private final Performance performance;
    private Style style = Style.COASTS;
    private long lateMs;
    private View view = new View(0, false, false);
    private double effortMps2;
    private double clearM = Double.POSITIVE_INFINITY;
    private boolean emergency;
    private double ownLimitKmh = Double.POSITIVE_INFINITY;

    public Driver(Performance performance) {
        this.performance = performance;
    }

    /** {@code lateMs} is how long after the display has changed the driver takes it in. */
    public void behave(Style style, long lateMs) {
        this.style = style;
        this.lateMs = lateMs;
    }

    /** A speed that an obedient driver keeps to besides the display. At 0 the train is held. */
    public void keepTo(double limitKmh) {
        ownLimitKmh = limitKmh;
    }

    /** An obedient driver stops short of what lies this far ahead, whatever the display says. */
    public void heed(double aheadM) {
        clearM = aheadM;
    }

    public long lateMs() {
        return lateMs;
    }

    public boolean acknowledges() {
        return style == Style.OBEYS || style == Style.OBEYS_BRISKLY;
    }

    public void see(View view) {
        this.view = view;
    }

    public void drive(double speedKmh, double gradientPermille) {
        double speedMps = speedKmh / Speed.KMH_PER_MPS;
        emergency = speedMps > 0 && acknowledges() && (emergency || isWithinStoppingWay(clearM, speedMps, 1));
        double againstGravity = GRAVITY_MPS2 * gradientPermille / 1000;
        effortMps2 = switch (style) {
            case COASTS -> 0;
            case OBEYS, OBEYS_BRISKLY -> wantedMps2(speedKmh) + againstGravity;
            case HOLDS_SPEED -> Math.max(0, againstGravity);
            case FULL_POWER -> Double.POSITIVE_INFINITY;
        };
    }

    private double wantedMps2(double speedKmh) {
        double roomKmh = view.permittedKmh() - MARGIN_KMH - speedKmh;
        boolean arrived = view.targetAhead() && speedKmh < WALKING_KMH && roomKmh <= EDGING_BELOW_KMH;
        double shortOfM = clearM - STOPS_SHORT_BY_M - (speedKmh == 0 ? NOT_WORTH_STARTING_M : 0);
        boolean obstructed =
                isWithinStoppingWay(shortOfM, speedKmh / Speed.KMH_PER_MPS, PLANNED_SHARE_OF_SERVICE_BRAKE);
        if (view.mustSlow() || arrived || obstructed || view.permittedKmh() == 0 || ownLimitKmh == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        double wanted = Math.min(roomKmh, ownLimitKmh - speedKmh) / Speed.KMH_PER_MPS / SETTLING_S;
        return view.targetAhead() ? Math.min(wanted, towardsTargetMps2(roomKmh - EDGING_BELOW_KMH)) : wanted;
    }

    private boolean isWithinStoppingWay(double aheadM, double speedMps, double shareOfServiceBrake) {
        Brake brake = performance.service();
        return aheadM != Double.POSITIVE_INFINITY
                && aheadM
                        <= speedMps * (brake.delayMs() + brake.buildUpMs()) / 1000
                                + speedMps * speedMps / (2 * shareOfServiceBrake * brake.decelerationMps2());
    }

    public boolean appliesEmergencyBrake() {
        return emergency;
    }

    private double towardsTargetMps2(double spareKmh) {
        if (spareKmh <= 0) {
            return 0;
        }
        return style == Style.OBEYS_BRISKLY ? spareKmh / Speed.KMH_PER_MPS / SETTLING_S : EDGING_MPS2;
    }

    /** From 0 to 1. */
    public double traction() {
        return share(effortMps2, performance.tractionMps2());
    }

    /** From 0 to 1. */
    public double serviceBrake() {
        return share(-effortMps2, performance.service().decelerationMps2());
    }

    private static double share(double wantedMps2, double fullMps2) {
        return wantedMps2 > 0 ? Math.min(1, wantedMps2 / fullMps2) : 0;
    }
}
