package org.signalbench.steps.braking;

import static org.signalbench.steps.braking.TrackReader.FURTHEST_M;
import static org.signalbench.steps.braking.TrainFixture.number;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.Node;
import org.signalbench.reports.input.Problems;
import org.signalbench.sut.braking.Approach;
import org.signalbench.sut.braking.BrakeModel;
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
        Braking braking = new Braking(train.braking(), national.braking(), TrackReader.read(track));
        double ceilingKmh = Math.min(track.get("line_speed_kmh").number(1, 600), trainTopKmh());
        String type = target.get("type").oneOf(List.of(AUTHORITY, DECREASE, "SR_distance"), word -> word);
        double locationM = target.get("location_m").number(-FURTHEST_M, FURTHEST_M);
        Target goal = goal(type, locationM, Math.max(ceilingKmh, CurveCase.USUAL_TOP_KMH));
        double accelerationMps2 = state("A_est_mps2", -10, 10).orElse(0.0);
        Double underReadKmh = state("V_ura_kmh", 0, 50).orElse(null);
        Function<Approach, Double> releaseKmh = releaseKmh(locationM, underReadKmh);
        problems.throwIfAny();

        double neededKmh = Math.max(ceilingKmh, goal.speedKmh());
        require(
                new Braking(braking.train(), braking.rules(), LEVEL_TRACK),
                List.of(goal),
                neededKmh,
                root.get("train"),
                "Correct the train's data. A train outside the lambda model needs a gamma model.");
        Target end = Target.endOfAuthority(locationM);
        List<Target> targets = type.equals(AUTHORITY) ? List.of(goal, end) : List.of(goal);
        require(
                braking,
                targets,
                neededKmh,
                track,
                "Ease the gradient, lower the line speed, or give the train the brakes that this track needs.");
        double topKmh = topKmh(braking, targets, neededKmh);
        Approach emergency = braking.approach(goal, topKmh);
        Approach service = type.equals(AUTHORITY) ? braking.approach(end, topKmh) : null;
        double kmh = Math.min(releaseKmh.apply(emergency), ceilingKmh);
        ReleaseSpeed release = service != null && kmh > 0 ? ReleaseSpeed.of(kmh, service, emergency) : null;
        return new CurveCase(
                locationM, ceilingKmh, topKmh, emergency, service, release, accelerationMps2, underReadKmh);
    }

    /** A gamma train that names no top speed can run as fast as the line allows. */
    private double trainTopKmh() {
        boolean unbounded = train.braking().brakes() instanceof BrakeModel.Gamma
                && root.get("train").find("max_speed_kmh").isEmpty();
        return unbounded ? Double.POSITIVE_INFINITY : train.braking().maxSpeedKmh();
    }

    private static void require(Braking braking, List<Target> targets, double kmh, Node blamed, String remedy) {
        Optional<String> error = error(braking, targets, kmh);
        if (error.isPresent()) {
            throw new BadInput(blamed.place(), error.get(), remedy);
        }
    }

    /** Brakes weaken with speed, so a descent can end the curves at a speed that the train never reaches. */
    private static double topKmh(Braking braking, List<Target> targets, double neededKmh) {
        for (int kmh = CurveCase.USUAL_TOP_KMH; kmh > neededKmh; kmh -= CurveCase.ROW_KMH) {
            if (error(braking, targets, kmh).isEmpty()) {
                return kmh;
            }
        }
        return neededKmh;
    }

    private static Optional<String> error(Braking braking, List<Target> targets, double kmh) {
        try {
            targets.forEach(goal -> braking.approach(goal, kmh));
            return Optional.empty();
        } catch (CurveError error) {
            return Optional.of(Objects.requireNonNull(error.getMessage()));
        }
    }

    private Target goal(String type, double locationM, double highestKmh) {
        target.allow("type", "location_m", "speed_kmh", "svl_beyond_eoa_m", "release_speed_kmh");
        double beyondM = number(target, "svl_beyond_eoa_m", 0, 100_000, 0);
        if (beyondM > 0 && !type.equals(AUTHORITY)) {
            target.get("svl_beyond_eoa_m")
                    .refuse(
                            "only an end of authority has a supervised location",
                            "Leave it out, or set the type to " + AUTHORITY + ".");
        }
        if (type.equals(DECREASE)) {
            return Target.speedDecrease(locationM, target.get("speed_kmh").number(0, highestKmh));
        }
        if (number(target, "speed_kmh", 0, 600, 0) > 0) {
            target.get("speed_kmh")
                    .refuse(
                            "a train must stop at a target of type " + type,
                            "Give 0, or set the type to " + DECREASE + ".");
        }
        return Target.supervisedLocation(locationM + beyondM);
    }

    private Function<Approach, Double> releaseKmh(double locationM, @Nullable Double underReadKmh) {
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
            double errorKmh = Objects.requireNonNullElse(underReadKmh, 0.0);
            return supervised ->
                    ReleaseSpeed.calculateKmh(supervised, locationM + antennaM + overrunM, kmh -> errorKmh);
        }
        double kmh = written.equals("national")
                ? national.get(NationalValue.V_NVREL)
                : number(target, "release_speed_kmh", 0, CurveCase.USUAL_TOP_KMH, 0);
        return supervised -> kmh;
    }

    private Optional<Double> state(String field, double lowest, double highest) {
        return root.find("state").flatMap(state -> state.find(field)).map(node -> node.number(lowest, highest));
    }
}
