package org.signalbench.steps.braking;

import static org.signalbench.steps.braking.TrainFixture.number;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.signalbench.reports.input.Node;
import org.signalbench.steps.fixtures.FixtureKind;
import org.signalbench.sut.braking.BrakingRules;
import org.signalbench.sut.braking.StepTable;
import org.signalbench.sut.etcs.NationalValue;
import org.signalbench.sut.etcs.NationalValues;

/** Reads national values. One that is left out, or null, keeps its default. */
public final class NationalValuesFixture {
    public static final FixtureKind<NationalValues> KIND = new FixtureKind<>(
            "national-values", "national values fixture", NationalValues.class, (root, problems) -> read(root));

    private static final List<String> BRAKING_FIELDS = List.of(
            "Q_NVSBTSMPERM",
            "Q_NVINHSMICPERM",
            "Q_NVGUIPERM",
            "Q_NVSBFBPERM",
            "M_NVAVADH",
            "M_NVEBCL",
            "Kv_int",
            "Kv_int_passenger",
            "Kr_int",
            "Kt_int",
            "A_NVMAXREDADH1",
            "A_NVMAXREDADH2",
            "A_NVMAXREDADH3");
    private static final BrakingRules STANDARD = BrakingRules.STANDARD;

    private NationalValuesFixture() {}

    static NationalValues read(Node root) {
        root.allow(Stream.concat(
                        BRAKING_FIELDS.stream(),
                        Arrays.stream(NationalValue.values()).map(Enum::name))
                .toArray(String[]::new));
        Map<NationalValue, Double> given = new EnumMap<>(NationalValue.class);
        for (NationalValue name : NationalValue.values()) {
            root.find(name.name()).ifPresent(node -> given.put(name, value(name.kind(), node)));
        }
        root.find("Q_NVGUIPERM")
                .filter(NationalValuesFixture::flag)
                .ifPresent(node -> node.refuse(
                        "the guidance curve is not modelled",
                        "Set Q_NVGUIPERM to false. No limit but P and I depends on it."));
        BrakingRules.SlipperyCaps caps = STANDARD.slippery();
        return new NationalValues(
                given,
                new BrakingRules(
                        root.find("Q_NVSBTSMPERM")
                                .map(NationalValuesFixture::flag)
                                .orElse(STANDARD.serviceBrakeToTarget()),
                        root.find("Q_NVINHSMICPERM")
                                .map(NationalValuesFixture::flag)
                                .orElse(STANDARD.speedErrorIgnored()),
                        root.find("Q_NVSBFBPERM")
                                .map(NationalValuesFixture::flag)
                                .orElse(STANDARD.serviceBrakeFeedback()),
                        number(root, "M_NVAVADH", 0, 1, STANDARD.wetRailWeight()),
                        number(root, "M_NVEBCL", 50, 100, STANDARD.confidencePct()),
                        lambdaFactors(root),
                        new BrakingRules.SlipperyCaps(
                                number(root, "A_NVMAXREDADH1", 0.01, 10, caps.adhesionIndependentMps2()),
                                number(root, "A_NVMAXREDADH2", 0.01, 10, caps.passengerMps2()),
                                number(root, "A_NVMAXREDADH3", 0.01, 10, caps.freightMps2()))));
    }

    private static double value(NationalValue.Kind kind, Node node) {
        return switch (kind) {
            case SPEED -> node.number(0, 600);
            case DISTANCE -> node.number(0, 10_000_000);
            case TIME -> node.number(0.001, 86_400);
            case FLAG -> flag(node) ? 1 : 0;
        };
    }

    private static boolean flag(Node node) {
        return Set.of("true", "1").contains(node.oneOf(List.of("false", "true", "0", "1"), word -> word));
    }

    private static BrakingRules.LambdaFactors lambdaFactors(Node root) {
        return new BrakingRules.LambdaFactors(
                root.find("Kv_int")
                        .map(NationalValuesFixture::factors)
                        .orElse(STANDARD.lambda().kv()),
                root.find("Kv_int_passenger")
                        .map(NationalValuesFixture::passengerFactors)
                        .orElse(null),
                root.find("Kr_int")
                        .map(NationalValuesFixture::factors)
                        .orElse(STANDARD.lambda().kr()),
                number(root, "Kt_int", 0.01, 3, STANDARD.lambda().kt()));
    }

    private static StepTable factors(Node node) {
        return StepTables.read(node, 0.01, 3);
    }

    private static BrakingRules.PassengerFactors passengerFactors(Node sets) {
        sets.allow("a", "b", "A_NVP12", "A_NVP23");
        double upToMps2 = sets.get("A_NVP12").number(0, 10);
        return new BrakingRules.PassengerFactors(
                factors(sets.get("a")),
                factors(sets.get("b")),
                upToMps2,
                sets.get("A_NVP23").number(upToMps2, 10));
    }
}
