package org.signalbench.sut.braking;

import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** A_brake_safe and A_brake_service by speed, with the build-up times T_be and T_bs (SUBSET-026 3.13.6). */
record BrakeForce(StepTable safe, StepTable service, double emergencyBuildUpS, double serviceBuildUpS) {
    static BrakeForce of(BrakingTrain train, BrakingRules rules, Set<SpecialBrake> banned, double targetKmh) {
        if (train.brakes() instanceof BrakeModel.Lambda lambda) {
            return LambdaConversion.convert(train, lambda.brakePercentage(), rules.lambda(), targetKmh);
        }
        BrakeModel.Table table = tableWithout(banned, ((BrakeModel.Gamma) train.brakes()).tables());
        StepTable wet = table.wet().map(factor -> factor + rules.wetRailWeight() * (1 - factor));
        return new BrakeForce(
                table.emergency().times(dryFactor(table, rules.confidencePct())).times(wet),
                table.service(),
                table.emergencyBuildUpS(),
                table.serviceBuildUpS());
    }

    // A brake that no table mentions is one that the train does not have, so its ban changes nothing.
    private static BrakeModel.Table tableWithout(Set<SpecialBrake> banned, List<BrakeModel.Table> tables) {
        List<SpecialBrake> lost = banned.stream()
                .filter(brake ->
                        tables.stream().anyMatch(table -> table.without().contains(brake)))
                .sorted()
                .toList();
        return tables.stream()
                .filter(table -> table.without().containsAll(lost))
                .min(Comparator.comparingInt(table -> table.without().size()))
                .orElseThrow(() -> new CurveError("the train has no table for braking without %s", lost));
    }

    private static StepTable dryFactor(BrakeModel.Table table, double confidencePct) {
        return table.dry().stream()
                .filter(dry -> dry.confidencePct() >= confidencePct)
                .min(Comparator.comparingDouble(BrakeModel.DryFactor::confidencePct))
                .orElseThrow(() ->
                        new CurveError("the train has no Kdry_rst for a confidence level of %s %%", confidencePct))
                .factor();
    }
}
