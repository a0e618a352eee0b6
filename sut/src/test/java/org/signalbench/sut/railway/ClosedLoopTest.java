package org.signalbench.sut.railway;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.etcs.VssState;
import org.signalbench.sut.hardware.Detection;
import org.signalbench.sut.hardware.Fleet;
import org.signalbench.sut.hardware.Performance;
import org.signalbench.sut.hardware.RadioQuality;
import org.signalbench.sut.hardware.Train;
import org.signalbench.sut.kernel.Implementations;
import org.signalbench.sut.kernel.Note;
import org.signalbench.sut.kernel.Observer;
import org.signalbench.sut.kernel.Output;
import org.signalbench.sut.kernel.Simulation;
import org.signalbench.sut.kernel.Speed;
import org.signalbench.sut.rbc.Rbc;
import org.signalbench.sut.rbc.RbcConfig;
import org.signalbench.sut.rbc.RbcInput;
import org.signalbench.sut.rbc.RbcOutput;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Layout;
import org.signalbench.sut.track.Layouts;
import org.signalbench.sut.track.Spot;
import org.signalbench.sut.track.Stretch;
import org.signalbench.sut.track.Track;
import org.signalbench.sut.track.Way;
import org.signalbench.sut.vss.VssOutput;

/** Random lines, trains, faults and orders of events. The checks see only messages and true positions. */
class ClosedLoopTest {
    private static final int EVENTS = 40;

    private static final class Run implements Observer {
        final RbcConfig.Basis basis;
        final Random random;
        final Simulation simulation;
        final Way way;
        final Fleet fleet;
        final Detection detection;
        final Map<Train, ReportingTrain> trains = new LinkedHashMap<>();
        final Map<String, VssState> states = new HashMap<>();
        final Map<String, PositionReport> reports = new HashMap<>();
        final List<String> breaches = new ArrayList<>();
        int grantsOverFreeTrack;

        Run(long seed, RbcConfig.Basis basis) {
            this.basis = basis;
            random = new Random(seed);
            simulation = new Simulation(Implementations.BUILT_IN, this, seed);
            Layout layout = Layouts.randomLine(random);
            Track track = new Track(layout);
            way = track.mainWay();
            fleet = new Fleet(simulation, track);
            Trackside trackside = Tracksides.around(
                    simulation.start(Rbc.TYPE, "RBC", new RbcConfig(layout, basis, 3_000, 30_000)), simulation, track);
            detection = new Detection(simulation, trackside::detect);
            fleet.onOccupancy(detection::sense);
            for (Stretch ttd : way.ttds().all()) {
                if (trains.size() < 4 && (ttd.fromM() == 0 || random.nextInt(2) == 0)) {
                    Heading heading = random.nextInt(4) == 0 ? Heading.DOWN : Heading.UP;
                    Spot front = way.spotAt(heading.ahead(ttd.exitM(heading), -30), heading);
                    Train train = fleet.place(ttd.id(), front, 60, Performance.STANDARD);
                    trains.put(
                            train, new ReportingTrain(simulation, train, fleet, way, basis.blocksOf(way), trackside));
                }
            }
            track.ttds().stream().filter(ttd -> !fleet.isOccupied(ttd)).forEach(ttd -> trackside.detect(ttd, false));
            detection.setDelays(random.nextInt(1_000), 1_000 + random.nextInt(4_000));
            fleet.afterMove(this::checkTruePositions);
        }

        Run play() {
            for (int i = 0; i < EVENTS; i++) {
                Train train = List.copyOf(trains.keySet()).get(random.nextInt(trains.size()));
                disturb(train, Objects.requireNonNull(trains.get(train)));
                simulation.advanceBy(random.nextInt(20_000));
            }
            return this;
        }

        private void disturb(Train train, ReportingTrain cab) {
            String ttd = way.ttds().get(random.nextInt(way.ttds().size())).id();
            if (!cab.isOnMission()) {
                cab.startMission(random.nextInt(4) > 0);
                cab.driver().driveAtUpTo(new Speed(30 + random.nextInt(130)));
                return;
            }
            switch (random.nextInt(10)) {
                case 0 -> cab.radio().forEach(link -> link.setUp(false));
                case 1, 2 -> cab.radio().forEach(link -> link.setUp(true));
                case 3 ->
                    cab.radio()
                            .forEach(link -> link.setQuality(new RadioQuality(random.nextInt(2_000), 1_000, 0.2, 0.2)));
                case 4 -> detection.fail(ttd, Detection.Fault.STUCK_OCCUPIED);
                case 5 -> way.ttds().all().forEach(each -> detection.repair(each.id()));
                case 6 -> split(train);
                case 7 -> endMissionIfStanding(train, cab);
                default -> cab.askToGoOnSight();
            }
        }

        private void split(Train train) {
            if (train.lengthM() > 30) {
                fleet.split(train, 30, train.id() + " rear");
            }
        }

        private static void endMissionIfStanding(Train train, ReportingTrain cab) {
            if (train.dynamics().speedMps() == 0) {
                cab.endMission();
            }
        }

        private void checkTruePositions() {
            trains.forEach((train, cab) -> {
                boolean supervised = cab.driver()
                        .authority()
                        .filter(held -> held.kind() == MovementAuthority.Kind.FULL_SUPERVISION)
                        .isPresent();
                for (Train other : fleet.trains()) {
                    if (supervised && !other.id().startsWith(train.id()) && hasFrontIn(train, other)) {
                        breaches.add("at " + simulation.nowMs() + " ms " + train.id() + " has run into " + other.id());
                    }
                }
            });
            trains.forEach((train, cab) -> cab.driver().authority().ifPresent(held -> {
                double frontM = way.positionOf(train.front()).orElseThrow();
                if (held.heading().distanceM(frontM, held.endM()) < 0) {
                    breaches.add("at " + simulation.nowMs() + " ms the train at " + frontM + " m is beyond " + held);
                }
            }));
        }

        private boolean hasFrontIn(Train train, Train other) {
            double frontM = way.positionOf(train.front()).orElseThrow();
            return (frontM - way.positionOf(other.front()).orElseThrow())
                            * (frontM - way.positionOf(other.rear()).orElseThrow())
                    < 0;
        }

        @Override
        public void input(String party, long timeMs, Object message) {
            if (message instanceof RbcInput.Report report) {
                reports.put(report.train(), report.report());
            }
        }

        @Override
        public void output(String party, Output<?> output) {
            if (output.message() instanceof VssOutput.Section section) {
                states.put(section.vss(), section.state());
            } else if (output.message() instanceof RbcOutput.Granted granted
                    && basis == RbcConfig.Basis.VSS
                    && granted.authority().kind() == MovementAuthority.Kind.FULL_SUPERVISION) {
                checkGrant(granted.authority());
            }
        }

        private void checkGrant(MovementAuthority authority) {
            Heading heading = authority.heading();
            double ownM = Objects.requireNonNull(reports.get(authority.train())).maxSafeFrontM();
            for (Stretch vss : way.vss().all()) {
                double entryM = vss.entryM(heading);
                if (heading.distanceM(ownM, entryM) >= 0 && heading.distanceM(entryM, authority.endM()) > 0) {
                    grantsOverFreeTrack++;
                    if (states.get(vss.id()) != VssState.FREE) {
                        breaches.add("at " + simulation.nowMs() + " ms " + authority + " covers " + vss + ", which is "
                                + states.get(vss.id()));
                    }
                }
            }
        }

        @Override
        public void note(String party, Note note) {}
    }

    @Property(seed = "3", tries = 50)
    void fullSupervisionCoversOnlyFreeTrackAndTrainsKeepToItAndMeetNothing(@ForAll long seed) {
        assertThat(new Run(seed, RbcConfig.Basis.VSS).play().breaches).isEmpty();
    }

    @Property(seed = "4", tries = 30)
    void underMovingBlockTrainsKeepToTheirAuthoritiesAndMeetNothing(@ForAll long seed) {
        assertThat(new Run(seed, RbcConfig.Basis.MOVING_BLOCK).play().breaches).isEmpty();
    }

    @Test
    void theRandomRunsDoGrantAuthoritiesAndCanBeRepeated() {
        List<Integer> grants = grantsOfTenRuns();

        assertThat(grants).filteredOn(count -> count > 0).hasSizeGreaterThan(4);
        assertThat(grantsOfTenRuns()).isEqualTo(grants);
    }

    private static List<Integer> grantsOfTenRuns() {
        return IntStream.range(0, 10)
                .mapToObj(seed -> new Run(seed, RbcConfig.Basis.VSS).play().grantsOverFreeTrack)
                .toList();
    }
}
