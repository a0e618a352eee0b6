package org.signalbench.steps.explore.vss;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.signalbench.reports.text.Numbers;
import org.signalbench.steps.explore.search.Line;
import org.signalbench.steps.explore.search.Probe;
import org.signalbench.steps.explore.search.World;
import org.signalbench.sut.etcs.Integrity;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Way;
import org.signalbench.sut.vss.VssInput;
import org.signalbench.sut.vss.VssOutput;

/** Tells the VSS logic what happens, in the same messages as the steps that it says. */
final class Messenger {
    private static final double LONGEST_TRAIN_M = 200;
    private static final double SPEED_KMH = 72;

    private record Told(Line step, Probe<?, ?>.Stimulus stimulus) {}

    /** Each message is made when it is first needed. */
    private record Key(Class<?> kind, String who, int where, Object how) {}

    /** Short enough to stand inside every VSS with room behind. */
    final double trainLengthM;

    private final World world;
    private final Way way;
    private final Probe<VssInput, VssOutput> probe;
    private final Map<Key, Told> known = new HashMap<>();

    Messenger(World world, Way way, Probe<VssInput, VssOutput> probe) {
        this.world = world;
        this.way = way;
        this.probe = probe;
        double shortestM = way.vss().all().stream()
                .mapToDouble(vss -> vss.toM() - vss.fromM())
                .min()
                .orElseThrow();
        trainLengthM = Math.min(LONGEST_TRAIN_M, shortestM / 2);
    }

    void detection(int ttd, boolean occupied) {
        String id = way.ttds().get(ttd).id();
        tell(
                new Key(VssInput.Detection.class, "", ttd, occupied),
                () -> new Told(
                        Line.when(id + " reports " + (occupied ? "occupied" : "free")),
                        probe.input(new VssInput.Detection(id, occupied))));
    }

    void report(Vehicle train, Integrity integrity) {
        int place = train.place();
        tell(new Key(VssInput.Report.class, train.name, place, integrity), () -> {
            String words = switch (integrity) {
                case LOST -> "integrity lost";
                case NO_INFORMATION -> "no integrity information";
                default -> "integrity confirmed";
            };
            String length = trainLengthM == LONGEST_TRAIN_M ? "" : ", length " + Numbers.exact(trainLengthM) + " m";
            return new Told(
                    Line.when("train " + train.name + " reports its front " + describe(place) + " with " + words
                            + ", speed " + Numbers.exact(SPEED_KMH) + " km/h" + length),
                    probe.stamped(nowMs -> new VssInput.Report(new PositionReport(
                            train.name,
                            nowMs,
                            frontM(place),
                            0,
                            SPEED_KMH,
                            Heading.UP,
                            integrity,
                            trainLengthM,
                            trainLengthM,
                            true))));
        });
    }

    void authority(Vehicle train) {
        int end = train.end();
        boolean onSight = train.onSight.isSet();
        tell(new Key(VssInput.Granted.class, train.name, end, onSight), () -> {
            boolean leaves = !way.vss().contains(end);
            MovementAuthority.Kind kind =
                    onSight ? MovementAuthority.Kind.ON_SIGHT : MovementAuthority.Kind.FULL_SUPERVISION;
            return new Told(
                    Line.when("train " + train.name + " is granted " + (onSight ? "on sight" : "full supervision")
                            + " to "
                            + (leaves
                                    ? describe(2 * end + 1)
                                    : "the end of " + way.vss().get(end).id())),
                    probe.input(new VssInput.Granted(new MovementAuthority(
                            train.name,
                            kind,
                            Heading.UP,
                            0,
                            leaves ? frontM(2 * end + 1) : way.vss().get(end).toM()))));
        });
    }

    void endOfMission(Vehicle train) {
        tell(
                new Key(VssInput.EndOfMission.class, train.name, 0, ""),
                () -> new Told(
                        Line.when("train " + train.name + " reports end of mission"),
                        probe.input(new VssInput.EndOfMission(train.name))));
    }

    private void tell(Key key, Supplier<Told> made) {
        Told told = known.computeIfAbsent(key, fresh -> made.get());
        world.say(told::step);
        told.stimulus().send();
    }

    String describe(int place) {
        int vss = Vehicle.frontAt(place);
        String metres = Numbers.exact(Math.abs(offsetM(place))) + " m ";
        if (vss < 0) {
            return metres + "before " + way.vss().get(0).id();
        }
        return metres
                + (way.vss().contains(vss)
                        ? "into " + way.vss().get(vss).id()
                        : "beyond " + way.vss().get(vss - 1).id());
    }

    private double frontM(int place) {
        int vss = Math.max(0, Vehicle.frontAt(place));
        return (way.vss().contains(vss)
                        ? way.vss().get(vss).fromM()
                        : way.vss().get(vss - 1).toM())
                + offsetM(place);
    }

    private double offsetM(int place) {
        return trainLengthM * (place < 0 ? -0.5 : place % 2 + 0.5);
    }
}
