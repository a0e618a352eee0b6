package org.signalbench.steps.braking;

import java.util.List;
import org.signalbench.reports.input.Node;
import org.signalbench.steps.fixtures.FixtureKind;
import org.signalbench.sut.braking.BrakePosition;
import org.signalbench.sut.braking.BrakingTrain;
import org.signalbench.sut.etcs.TrainData;
import org.signalbench.sut.hardware.Brake;
import org.signalbench.sut.hardware.Performance;

/** A train: the data that its on-board is given, and what its motors and brakes can really do. */
public record TrainFixture(TrainData data, Performance performance) {
    public static final FixtureKind<TrainFixture> KIND =
            new FixtureKind<>("trains", "train fixture", TrainFixture.class, (root, problems) -> read(root));

    private static final double DEFAULT_TOP_SPEED_KMH = 200;

    static TrainFixture read(Node train) {
        train.allow(
                "brake_position",
                "length_m",
                "max_speed_kmh",
                "M_rotating_nom_pct",
                "T_traction_cut_off_s",
                "service_brake_interface",
                "traction_cut_off_interface",
                "adhesion_independent_brake",
                "brakes",
                "train_class",
                "axle_load_t",
                "antenna_m",
                "odometer_error_pct",
                "real");
        BrakingTrain braking = new BrakingTrain(
                train.get("brake_position").oneOf(List.of(BrakePosition.values()), TrainFixture::spell),
                train.get("length_m").number(1, 10_000),
                number(train, "max_speed_kmh", 1, 600, DEFAULT_TOP_SPEED_KMH),
                train.find("M_rotating_nom_pct")
                        .map(node -> node.number(0, 100))
                        .orElse(null),
                train.get("T_traction_cut_off_s").number(0, 300),
                train.get("service_brake_interface").flag(),
                train.get("traction_cut_off_interface").flag(),
                train.find("adhesion_independent_brake").map(Node::flag).orElse(false),
                BrakeModels.read(train.get("brakes")));
        TrainData data = new TrainData(
                braking,
                train.find("train_class").map(Node::text).orElse(""),
                // With no axle load given, the train obeys every limit for heavy trains.
                number(train, "axle_load_t", 1, 40, 40),
                number(train, "antenna_m", 0, braking.lengthM(), 0),
                number(train, "odometer_error_pct", 0, 50, 0));
        return new TrainFixture(
                data, train.find("real").map(TrainFixture::performance).orElse(Performance.STANDARD));
    }

    static double number(Node parent, String field, double lowest, double highest, double absent) {
        return parent.find(field).map(node -> node.number(lowest, highest)).orElse(absent);
    }

    private static String spell(BrakePosition position) {
        return switch (position) {
            case PASSENGER_P -> "passenger_P";
            case FREIGHT_P -> "freight_P";
            case FREIGHT_G -> "freight_G";
        };
    }

    private static Performance performance(Node real) {
        real.allow("traction_mps2", "service_brake", "emergency_brake");
        return new Performance(
                real.get("traction_mps2").number(0.01, 10),
                brake(real.get("service_brake")),
                brake(real.get("emergency_brake")));
    }

    private static Brake brake(Node brake) {
        brake.allow("deceleration_mps2", "delay_ms", "build_up_ms");
        return new Brake(
                brake.get("deceleration_mps2").number(0.01, 10),
                brake.get("delay_ms").wholeNumber(0, 300_000),
                brake.get("build_up_ms").wholeNumber(0, 300_000));
    }
}
