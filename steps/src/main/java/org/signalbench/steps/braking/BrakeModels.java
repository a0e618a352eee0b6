package org.signalbench.steps.braking;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.signalbench.reports.input.Node;
import org.signalbench.sut.braking.BrakeModel;
import org.signalbench.sut.braking.SpecialBrake;

/** Reads the "brakes" of a train. */
final class BrakeModels {
    private static final List<String> TABLE_FIELDS = List.of(
            "A_brake_emergency", "A_brake_service", "Kdry_rst", "Kwet_rst", "T_brake_emergency_s", "T_brake_service_s");

    private BrakeModels() {}

    static BrakeModel read(Node brakes) {
        String model = brakes.get("model").oneOf(List.of("gamma", "lambda"), word -> word);
        // After a mistake in the model's name, complaints about the other model's fields would only be its echoes.
        boolean misnamed = brakes.find("model")
                .filter(node -> node.text().equalsIgnoreCase(model))
                .isEmpty();
        if (misnamed) {
            return new BrakeModel.Gamma(List.of());
        }
        if (model.equals("lambda")) {
            brakes.allow("model", "brake_percentage");
            return new BrakeModel.Lambda(brakes.get("brake_percentage").number(0, 1_000));
        }
        allow(brakes, "model", "degraded");
        List<BrakeModel.Table> tables = new ArrayList<>(List.of(table(brakes, brakes, Set.of())));
        for (Node degraded : brakes.items("degraded")) {
            allow(degraded, "without");
            Set<SpecialBrake> without = degraded.get("without").items().stream()
                    .map(BrakeModels::specialBrake)
                    .collect(Collectors.toUnmodifiableSet());
            if (tables.stream().anyMatch(table -> table.without().equals(without))) {
                degraded.refuse(
                        "there is a table for these brakes already", "Name other special brakes under \"without\".");
            }
            tables.add(table(degraded, brakes, without));
        }
        return new BrakeModel.Gamma(tables);
    }

    static SpecialBrake specialBrake(Node node) {
        return node.oneOf(List.of(SpecialBrake.values()), SpecialBrake::toString);
    }

    private static void allow(Node node, String... more) {
        node.allow(Stream.concat(Stream.of(more), TABLE_FIELDS.stream()).toArray(String[]::new));
    }

    /** What a degraded table leaves out is as in the full one. */
    private static BrakeModel.Table table(Node own, Node full, Set<SpecialBrake> without) {
        Function<String, Node> field = name -> own.find(name).orElseGet(() -> full.get(name));
        return new BrakeModel.Table(
                without,
                StepTables.read(field.apply("A_brake_emergency"), 0.01, 10),
                StepTables.read(field.apply("A_brake_service"), 0.01, 10),
                dryFactors(field.apply("Kdry_rst")),
                StepTables.read(field.apply("Kwet_rst"), 0.01, 2),
                field.apply("T_brake_emergency_s").number(0, 300),
                field.apply("T_brake_service_s").number(0, 300));
    }

    private static List<BrakeModel.DryFactor> dryFactors(Node node) {
        boolean byConfidence =
                node.isList() && !node.items().isEmpty() && node.items().get(0).hasFields();
        if (!byConfidence) {
            return List.of(new BrakeModel.DryFactor(100, StepTables.read(node, 0.01, 2)));
        }
        return node.items().stream()
                .map(level -> new BrakeModel.DryFactor(
                        level.allow("confidence_pct", "factor")
                                .get("confidence_pct")
                                .number(50, 100),
                        StepTables.read(level.get("factor"), 0.01, 2)))
                .toList();
    }
}
