package org.signalbench.steps.braking;

import static org.signalbench.steps.braking.TrainFixture.number;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.Node;
import org.signalbench.reports.input.Problems;
import org.signalbench.sut.braking.Approach;
import org.signalbench.sut.braking.Braking;
import org.signalbench.sut.braking.CurveError;
import org.signalbench.sut.braking.ReleaseSpeed;
import org.signalbench.sut.braking.Target;
import org.signalbench.sut.braking.TrackConditions;
import org.signalbench.sut.etcs.NationalValue;
import org.signalbench.sut.etcs.NationalValues;
import org.signalbench.sut.etcs.TrainData;

/** Reads a curve case, and refuses one for which no curve exists. */
final class CurveCaseReader {
    private static final double FURTHEST_M = 100_000_000;
    private static final TrackConditions LEVEL_TRACK = new TrackConditions(List.of(), List.of(), List.of());
    private static final String AUTHORITY = "EOA_SvL";
    private static final String DECREASE = "speed_decrease";

    private final Node root;
    private final Node target;
    private final TrainData train;
    private final NationalValues national;

    private CurveCaseReader(Node root) {
        this.root = root.allow("train", "national_values", "track", "target", "state");
        target = root.get("target");
        train = TrainFixture.read(root.get("train")).data();
        national = root.find("national_values").map(NationalValuesFixture::read).orElse(NationalValues.STANDARD);
        root.find("state")
                .ifPresent(state ->
                        state.allow("A_est_mps2", "V_ura_kmh", "level", "reference_balise_m", "confidence_interval_m"));
    }

    static CurveCase read(Node root, Problems problems) {
        return new CurveCaseReader(root).read(problems);
    }

    private CurveCase read(Problems problems) {
        Node track = root.get("track").allow("gradients", "line_speed_kmh", "slippery", "brake_bans");
        Braking braking = new Braking(train.braking(), national.braking(), conditions(track));
        double lineSpeedKmh = track.get("line_speed_kmh").number(1, 600);
        String type = target.get("type").oneOf(List.of(AUTHORITY, DECREASE, "SR_distance"), word -> word);
        double locationM = target.get("location_m").number(-FURTHEST_M, FURTHEST_M);
        Target goal = goal(type, locationM);
        Function<Approach, Double> releaseKmh = releaseKmh(locationM);
        double accelerationMps2 = state("A_est_mps2", -10, 10).orElse(0.0);
        Double underReadKmh = state("V_ura_kmh", 0, 50).orElse(null);
        problems.throwIfAny();

        approach(
                new Braking(braking.train(), braking.rules(), LEVEL_TRACK),
                goal,
                root.get("train"),
                "Correct the train's data. A train outside the lambda model needs a gamma model.");
        String remedy = "Ease the gradient, or give the train the brakes that this track needs.";
        Approach emergency = approach(braking, goal, track, remedy);
        Approach service =
                type.equals(AUTHORITY) ? approach(braking, Target.endOfAuthority(locationM), track, remedy) : null;
        double kmh = Math.min(releaseKmh.apply(emergency), lineSpeedKmh);
        ReleaseSpeed release = service != null && kmh > 0 ? ReleaseSpeed.of(kmh, service, emergency) : null;
        return new CurveCase(locationM, lineSpeedKmh, emergency, service, release, accelerationMps2, underReadKmh);
    }

    private static Approach approach(Braking braking, Target goal, Node blamed, String remedy) {
        try {
            return braking.approach(goal, CurveCase.TOP_KMH);
        } catch (CurveError error) {
            throw new BadInput(blamed.place(), Objects.requireNonNull(error.getMessage()), remedy);
        }
    }

    private Target goal(String type, double locationM) {
        target.allow("type", "location_m", "speed_kmh", "svl_beyond_eoa_m", "release_speed_kmh");
        double beyondM = number(target, "svl_beyond_eoa_m", 0, 100_000, 0);
        if (beyondM > 0 && !type.equals(AUTHORITY)) {
            target.get("svl_beyond_eoa_m")
                    .refuse(
                            "only an end of authority has a supervised location",
                            "Leave it out, or set the type to " + AUTHORITY + ".");
        }
        if (type.equals(DECREASE)) {
            return Target.speedDecrease(locationM, target.get("speed_kmh").number(0, CurveCase.TOP_KMH));
        }
        if (number(target, "speed_kmh", 0, 600, 0) > 0) {
            target.get("speed_kmh")
                    .refuse(
                            "a train must stop at a target of type " + type,
                            "Give 0, or set the type to " + DECREASE + ".");
        }
        return Target.supervisedLocation(locationM + beyondM);
    }

    private Function<Approach, Double> releaseKmh(double locationM) {
        double overrunM = ReleaseSpeed.tripOverrunM(
                Math.max(
                        0,
                        locationM
                                - state("reference_balise_m", -FURTHEST_M, locationM)
                                        .orElse(0.0)),
                national.get(NationalValue.Q_NVLOCACC),
                state("confidence_interval_m", 0, 100_000).orElse(0.0));
        double antennaM = state("level", 1, 3).orElse(2.0) == 1 ? train.antennaM() : 0;
        String written = target.find("release_speed_kmh").map(Node::text).orElse("");
        if (written.equals("calculated")) {
            return supervised -> ReleaseSpeed.calculateKmh(supervised, locationM + antennaM + overrunM);
        }
        double kmh = written.equals("national")
                ? national.get(NationalValue.V_NVREL)
                : number(target, "release_speed_kmh", 0, CurveCase.TOP_KMH, 0);
        return supervised -> kmh;
    }

    private Optional<Double> state(String field, double lowest, double highest) {
        return root.find("state").flatMap(state -> state.find(field)).map(node -> node.number(lowest, highest));
    }

    private static TrackConditions conditions(Node track) {
        List<TrackConditions.Slippery> slippery = new ArrayList<>();
        for (Node zone : track.items("slippery")) {
            double fromM = position(zone.allow("from_m", "to_m").get("from_m"));
            slippery.add(new TrackConditions.Slippery(fromM, zone.get("to_m").number(fromM, FURTHEST_M)));
        }
        List<TrackConditions.Ban> bans = track.items("brake_bans").stream()
                .map(ban -> new TrackConditions.Ban(
                        position(ban.allow("from_m", "brake").get("from_m")),
                        BrakeModels.specialBrake(ban.get("brake"))))
                .toList();
        return new TrackConditions(slopes(track.items("gradients")), slippery, bans);
    }

    /** Each gradient holds up to the next, and the first and the last have no end. */
    private static List<TrackConditions.Slope> slopes(List<Node> gradients) {
        Deque<TrackConditions.Slope> slopes = new ArrayDeque<>();
        double toM = Double.POSITIVE_INFINITY;
        for (int i = gradients.size() - 1; i >= 0; i--) {
            Node gradient = gradients.get(i);
            if (!StepTables.isPair(gradient)) {
                gradient.refuse("a gradient is a pair of start and per mille", "Write it like [4000, -2].");
                continue;
            }
            double fromM = position(gradient.items().get(0));
            if (fromM >= toM) {
                gradient.refuse(
                        "this gradient does not start before the next one", "Sort the gradients by their starts.");
            }
            slopes.addFirst(new TrackConditions.Slope(
                    i == 0 ? Double.NEGATIVE_INFINITY : fromM,
                    toM,
                    gradient.items().get(1).number(-1_000, 1_000)));
            toM = fromM;
        }
        return List.copyOf(slopes);
    }

    private static double position(Node node) {
        return node.number(-FURTHEST_M, FURTHEST_M);
    }
}
