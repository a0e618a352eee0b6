package org.signalbench.sut.hardware;

/** The motion of one train as a point mass, under traction, gradient and brakes. It has no running resistance. */
public final class Dynamics {
    private static final double GRAVITY_MPS2 = 9.81;

    private final Performance performance;
    private final BrakeCylinder service;
    private final BrakeCylinder emergency;
    private double traction;
    private double serviceDemand;
    private boolean serviceFailed;
    private boolean emergencyDemanded;
    private double speedMps;

    public Dynamics(Performance performance) {
        this.performance = performance;
        service = new BrakeCylinder(performance.service());
        emergency = new BrakeCylinder(performance.emergency());
    }

    public Performance performance() {
        return performance;
    }

    /** From 0 to 1. A demand for either brake cuts the traction. */
    public void setTraction(double share) {
        traction = share;
    }

    /** From 0 to 1. */
    public void setServiceBrake(double share) {
        serviceDemand = share;
        service.demand(serviceFailed ? 0 : share);
    }

    public void setServiceBrakeFailed(boolean failed) {
        serviceFailed = failed;
        setServiceBrake(serviceDemand);
    }

    public void setEmergencyBrake(boolean on) {
        emergencyDemanded = on;
        emergency.demand(on ? 1 : 0);
    }

    public boolean isEmergencyBrakeOn() {
        return emergencyDemanded;
    }

    /** Whether either brake is asked for. */
    public boolean isBraking() {
        return serviceDemand > 0 || emergencyDemanded;
    }

    /** Negative while the train rolls back. */
    public double speedMps() {
        return speedMps;
    }

    public void setSpeedMps(double speedMps) {
        this.speedMps = speedMps;
    }

    /** Lets one short step of time pass, and returns the metres run in it. An uphill gradient is positive. */
    public double advance(long ms, double gradientPermille) {
        // The two brakes work the same blocks, so their forces do not add up.
        double brakingMps2 = Math.max(service.advance(ms), emergency.advance(ms));
        double pullMps2 = isBraking() ? 0 : traction * performance.tractionMps2();
        double drivingMps2 = pullMps2 - GRAVITY_MPS2 * gradientPermille / 1000;
        if (speedMps == 0 && Math.abs(drivingMps2) <= brakingMps2) {
            return 0;
        }
        double sense = Math.signum(speedMps == 0 ? drivingMps2 : speedMps);
        double accelerationMps2 = drivingMps2 - sense * brakingMps2;
        double seconds = ms / 1000.0;
        double before = speedMps;
        speedMps += accelerationMps2 * seconds;
        if (speedMps * sense < 0) {
            speedMps = 0;
            return -before * before / (2 * accelerationMps2);
        }
        return (before + speedMps) / 2 * seconds;
    }

    /** The metres to a stand with the emergency brake on level track. It counts as idle for half of its rise. */
    public double emergencyStopM() {
        Brake brake = performance.emergency();
        return Math.abs(speedMps) * (brake.delayMs() + brake.buildUpMs() / 2.0) / 1000
                + speedMps * speedMps / (2 * brake.decelerationMps2());
    }

    /** For a portion that was part of the other until now. */
    void copy(Dynamics whole) {
        speedMps = whole.speedMps;
        service.copy(whole.service);
        emergency.copy(whole.emergency);
    }
}
