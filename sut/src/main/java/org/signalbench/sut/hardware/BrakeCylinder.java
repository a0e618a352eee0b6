package org.signalbench.sut.hardware;

/** How hard one brake is acting. It builds up slowly and releases at once. */
final class BrakeCylinder {
    private final Brake brake;
    private double demand;
    private double effort;
    private long demandedForMs;

    BrakeCylinder(Brake brake) {
        this.brake = brake;
    }

    void demand(double share) {
        demand = share;
        effort = Math.min(effort, share);
        if (share == 0) {
            demandedForMs = 0;
        }
    }

    /** Lets time pass, and returns the mean deceleration during it. */
    double advance(long ms) {
        if (effort == demand) {
            return effort * brake.decelerationMps2();
        }
        long idleMs = Math.max(0, Math.min(ms, brake.delayMs() - demandedForMs));
        demandedForMs += ms;
        long activeMs = ms - idleMs;
        if (activeMs == 0) {
            return 0;
        }
        double before = effort;
        double neededMs = (demand - effort) * brake.buildUpMs();
        double risingMs = Math.min(neededMs, (double) activeMs);
        effort = neededMs <= activeMs ? demand : effort + risingMs / brake.buildUpMs();
        double mean = ((before + effort) / 2 * risingMs + effort * (activeMs - risingMs)) / ms;
        return mean * brake.decelerationMps2();
    }

    /** Acts from now on as the other does. */
    void copy(BrakeCylinder other) {
        demand = other.demand;
        effort = other.effort;
        demandedForMs = other.demandedForMs;
    }
}
