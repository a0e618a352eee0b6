package org.signalbench.sut.hardware;

import org.signalbench.sut.kernel.Simulation;

/** Works a train's traction and brakes so that it keeps a speed, and comes to rest at a target. */
final class StoppingControl {
    private static final double PLANNED_SHARE_OF_SERVICE_BRAKE = 0.6;
    private static final double CLOSE_ENOUGH_M = 0.5;
    private static final double OVERSHOOT_FOR_EMERGENCY_M = 5;
    private static final double SPEED_TOLERANCE_MPS = 0.1;
    private static final double CYCLE_S = Simulation.CYCLE_MS / 1000.0;

    private final Dynamics dynamics;
    private final double brakeMps2;
    private final double reactionS;
    private boolean stopping;
    private boolean emergency;

    StoppingControl(Dynamics dynamics) {
        this.dynamics = dynamics;
        Brake service = dynamics.performance().service();
        brakeMps2 = service.decelerationMps2();
        reactionS = (service.delayMs() + service.buildUpMs()) / 1000.0 + CYCLE_S;
    }

    /** Once begun, a stop goes on until the train stands, or until this is called because the target has moved. */
    void reconsider() {
        stopping = false;
    }

    boolean isStopping() {
        return stopping;
    }

    void drive(double limitMps, double toTargetM) {
        double speedMps = dynamics.speedMps();
        double fullBrakingM = speedMps * speedMps / (2 * brakeMps2);
        double plannedM = speedMps * reactionS + fullBrakingM / PLANNED_SHARE_OF_SERVICE_BRAKE + CLOSE_ENOUGH_M;
        stopping = (stopping && speedMps > 0) || toTargetM <= plannedM;
        emergency = speedMps > 0 && (emergency || fullBrakingM > toTargetM + OVERSHOOT_FOR_EMERGENCY_M);
        double forTarget = speedMps > 0 && toTargetM > fullBrakingM ? fullBrakingM / toTargetM : 1;
        boolean tooFast = speedMps > limitMps + SPEED_TOLERANCE_MPS || limitMps == 0;
        dynamics.setEmergencyBrake(emergency);
        dynamics.setServiceBrake(Math.max(stopping ? forTarget : 0, tooFast ? PLANNED_SHARE_OF_SERVICE_BRAKE : 0));
        double wantedMps2 = Math.max(0, limitMps - speedMps) / CYCLE_S;
        dynamics.setTraction(Math.min(1, wantedMps2 / dynamics.performance().tractionMps2()));
    }
}
