package org.signalbench.sut.braking;

import java.util.List;
import java.util.Set;

/** What a train declares about its brakes. */
public sealed interface BrakeModel {
    /** A train that brings its own tables, one for each combination of special brakes that it may have to do without. */
    record Gamma(List<Table> tables) implements BrakeModel {
        public Gamma {
            tables = List.copyOf(tables);
        }
    }

    /** A train that brings only its brake percentage. */
    record Lambda(double brakePercentage) implements BrakeModel {}

    /** Decelerations in m/s², and their correction factors for dry and wet rail, by speed. */
    record Table(
            Set<SpecialBrake> without,
            StepTable emergency,
            StepTable service,
            List<DryFactor> dry,
            StepTable wet,
            double emergencyBuildUpS,
            double serviceBuildUpS) {}

    /** Kdry_rst, good for every confidence level up to this one. */
    record DryFactor(double confidencePct, StepTable factor) {}
}
