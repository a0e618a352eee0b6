package org.signalbench.sut.rbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.signalbench.sut.etcs.Integrity;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.etcs.VssState;
import org.signalbench.sut.kernel.Output;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Layout;
import org.signalbench.sut.track.Layouts;
import org.signalbench.sut.track.Stretches;
import org.signalbench.sut.track.Track;
import org.signalbench.sut.track.Way;

/** The RBC alone, given messages in any order, with states that need not agree with where the trains say they are. */
class RbcPropertyTest {
    private static final List<String> TRAINS = List.of("A", "B", "C");

    private final Set<String> free = new HashSet<>();
    private final Set<String> onMission = new HashSet<>();
    private final Map<String, Long> heardAtMs = new HashMap<>();
    private final Map<String, PositionReport> reports = new HashMap<>();
    private final Map<String, MovementAuthority> held = new HashMap<>();

    @Property(seed = "5", tries = 200)
    void everyGrantGoesToAConnectedTrainOverFreeBlocksAndShortensNothing(@ForAll long seed, @ForAll boolean byVss) {
        RbcConfig.Basis basis = byVss ? RbcConfig.Basis.VSS : RbcConfig.Basis.TTD;
        List.of(free, onMission, heardAtMs.keySet(), reports.keySet(), held.keySet())
                .forEach(Set::clear);
        Random random = new Random(seed);
        Layout layout = Layouts.randomLine(random);
        Way way = new Track(layout).mainWay();
        Rbc rbc = new Rbc(new RbcConfig(layout, basis, 2_000, 30_000));
        for (long nowMs = 0; nowMs < 600_000; nowMs += random.nextInt(4_000)) {
            RbcInput input = random.nextInt(3) == 0 ? state(random, way) : fromTrain(random, way, nowMs);
            for (Output<RbcOutput> output : rbc.input(nowMs, input).outputs()) {
                if (output.message() instanceof RbcOutput.Granted granted) {
                    check(granted.authority(), basis.blocksOf(way), nowMs);
                } else {
                    held.remove(output.message().train());
                }
            }
        }
    }

    private RbcInput state(Random random, Way way) {
        boolean ofVss = random.nextBoolean();
        Stretches stretches = ofVss ? way.vss() : way.ttds();
        String id = stretches.get(random.nextInt(stretches.size())).id();
        boolean isFree = random.nextInt(4) > 0;
        free.remove(id);
        if (isFree) {
            free.add(id);
        }
        return ofVss
                ? new RbcInput.Section(id, isFree ? VssState.FREE : VssState.UNKNOWN)
                : new RbcInput.Detection(id, !isFree);
    }

    private RbcInput fromTrain(Random random, Way way, long nowMs) {
        String train = TRAINS.get(random.nextInt(TRAINS.size()));
        heardAtMs.put(train, nowMs);
        return switch (random.nextInt(12)) {
            case 0 -> {
                onMission.add(train);
                yield new RbcInput.StartOfMission(train);
            }
            case 1 -> {
                onMission.remove(train);
                yield new RbcInput.EndOfMission(train);
            }
            case 2 -> new RbcInput.OnSightRequest(train);
            case 3 -> new RbcInput.AuthorityRequest(train);
            case 4, 5, 6 -> new RbcInput.TrackAheadFree(train);
            default -> {
                double frontM = random.nextDouble() * (way.lengthM() + 400) - 200;
                Heading heading = random.nextInt(8) == 0 ? Heading.DOWN : Heading.UP;
                PositionReport report =
                        new PositionReport(train, nowMs, frontM, 20, 0, heading, Integrity.CONFIRMED, 100, 120, true);
                reports.put(train, report);
                yield new RbcInput.Report(report);
            }
        };
    }

    private void check(MovementAuthority authority, Stretches blocks, long nowMs) {
        Heading heading = authority.heading();
        assertThat(onMission).contains(authority.train());
        assertThat(heardAtMs.get(authority.train())).isGreaterThan(nowMs - 30_000);
        MovementAuthority before = held.put(authority.train(), authority);
        if (before != null) {
            assertThat(heading.distanceM(before.endM(), authority.endM())).isNotNegative();
        }
        if (authority.kind() == MovementAuthority.Kind.FULL_SUPERVISION) {
            double ownM = Objects.requireNonNull(reports.get(authority.train())).maxSafeFrontM();
            assertThat(blocks.all())
                    .filteredOn(block -> heading.distanceM(ownM, block.entryM(heading)) >= 0
                            && heading.distanceM(block.entryM(heading), authority.endM()) > 0)
                    .allMatch(block -> free.contains(block.id()));
        }
    }
}
