package org.signalbench.sut.braking;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** What one train's brakes can do under one nation's rules. Each case is worked out once, whatever the track. */
final class BrakeForces {
    private final BrakingTrain train;
    private final BrakingRules rules;
    private final Map<Set<SpecialBrake>, BrakeForce> toStop = new HashMap<>();
    private final Map<Set<SpecialBrake>, BrakeForce> toSlowDown = new HashMap<>();

    BrakeForces(BrakingTrain train, BrakingRules rules) {
        this.train = train;
        this.rules = rules;
    }

    /** Of the target's speed it only matters whether it is 0. */
    BrakeForce without(Set<SpecialBrake> banned, double targetKmh) {
        Map<Set<SpecialBrake>, BrakeForce> known = targetKmh > 0 ? toSlowDown : toStop;
        BrakeForce force = known.get(banned);
        if (force == null) {
            force = BrakeForce.of(train, rules, banned, targetKmh);
            known.put(banned, force);
        }
        return force;
    }
}
