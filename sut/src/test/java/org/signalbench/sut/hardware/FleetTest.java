package org.signalbench.sut.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.signalbench.sut.etcs.Integrity;
import org.signalbench.sut.kernel.Simulation;
import org.signalbench.sut.kernel.Simulations;
import org.signalbench.sut.track.Direction;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Layouts;
import org.signalbench.sut.track.Lie;
import org.signalbench.sut.track.Passage;
import org.signalbench.sut.track.Spot;
import org.signalbench.sut.track.Stretch;
import org.signalbench.sut.track.Track;
import org.signalbench.sut.track.Way;

class FleetTest {
    private final Simulation simulation = Simulations.unobserved(1);
    private final List<String> changes = new ArrayList<>();
    private final Track junction = Layouts.junction();

    private Fleet fleetOn(Track track) {
        Fleet fleet = new Fleet(simulation, track);
        fleet.onOccupancy((ttd, occupied) -> changes.add((occupied ? "+" : "-") + ttd + "@" + simulation.nowMs()));
        return fleet;
    }

    /** 30 m long, at 10 m/s. */
    private static Train run(Fleet fleet, Passage on, double frontM) {
        Train train = fleet.place("A", new Spot(on, frontM), 30, Performance.STANDARD);
        train.dynamics().setSpeedMps(10);
        return train;
    }

    @Test
    void aTrainEntersFollowsThePointAndLeaves() {
        Fleet fleet = fleetOn(junction);
        fleet.followPoints(point -> Optional.of(Lie.REVERSE));
        Train train = run(fleet, junction.passage("west", Direction.A_TO_B), -10);

        simulation.advanceBy(25_900);
        assertThat(train.hasLeft()).isFalse();
        simulation.advanceBy(100);

        assertThat(train.hasLeft()).isTrue();
        assertThat(changes).containsExactly("+W@1100", "+P@11100", "+S@13100", "-W@14000", "-P@16000", "-S@26000");
    }

    @Test
    void aTrainThatIsPlacedOnBordersOccupiesNothingBeyondThem() {
        fleetOn(junction).place("A", junction.mainWay().spotAt(150, Heading.UP), 50, Performance.STANDARD);

        assertThat(changes).containsExactly("+P@0");
    }

    @Test
    void aTrainDerailsAtAPointThatLiesAgainstIt() {
        Train train = run(fleetOn(junction), junction.passage("south", Direction.B_TO_A), 90);

        simulation.advanceBy(5_000);

        assertThat(train.derailedAt()).hasValue("p");
        assertThat(train.travelledM()).isCloseTo(10, within(1e-9));
        assertThat(train.dynamics().speedMps()).isZero();
    }

    @Test
    void aTrainDerailsAtAPointThatIsBetweenItsPositions() {
        Fleet fleet = fleetOn(junction);
        fleet.followPoints(point -> Optional.empty());
        Train train = run(fleet, junction.passage("west", Direction.A_TO_B), 90);

        simulation.advanceBy(5_000);

        assertThat(train.derailedAt()).hasValue("p");
    }

    @Test
    void aReversingLoopTurnsATrainRound() {
        Track track = Layouts.reversingLoop();
        Fleet fleet = fleetOn(track);
        fleet.followPoints(point -> Optional.of(simulation.nowMs() < 10_000 ? Lie.NORMAL : Lie.REVERSE));
        Train train = run(fleet, track.passage("stem", Direction.A_TO_B), 100);

        simulation.advanceBy(30_000);

        // 300 m, less the loop and twice the point
        assertThat(train.front()).isEqualTo(new Spot(track.passage("stem", Direction.B_TO_A), 60));
    }

    @Test
    void aTrainRollsBackOverThePoint() {
        Fleet fleet = fleetOn(junction);
        fleet.feelGradients(train -> 20);
        Train train = fleet.place("A", junction.mainWay().spotAt(160, Heading.UP), 30, Performance.STANDARD);

        simulation.advanceBy(30_000);

        // 160 − 0.1962 × 30² / 2
        assertThat(junction.mainWay().positionOf(train.front()).orElseThrow()).isCloseTo(71.71, within(1e-6));
        assertThat(junction.ttds()).filteredOn(fleet::isOccupied).containsExactly("W");
    }

    @Test
    void changingEndsMakesTheRearTheFront() {
        Train train = run(fleetOn(junction), junction.passage("north", Direction.B_TO_A), 5);

        train.reverse();

        assertThat(train.front()).isEqualTo(new Spot(junction.passage("west", Direction.B_TO_A), 5));
        assertThat(train.passages())
                .extracting(passage -> passage.element().id())
                .containsExactly("north", "p", "west");
    }

    @Test
    void aDetachedPortionBrakesAndKeepsItsTtdOccupied() {
        Fleet fleet = fleetOn(junction);
        Train train = run(fleet, junction.passage("west", Direction.A_TO_B), 40);
        IntegrityMonitor monitor = new IntegrityMonitor(train, true);
        assertThat(monitor.reading()).isEqualTo(Integrity.CONFIRMED);

        Train rear = fleet.split(train, 10, "B");
        simulation.advanceBy(15_000);

        // 20 + 10 × 1.5 − 1.2 / 6 + 9.4² / 2.4
        assertThat(rear.front().alongM()).isCloseTo(71.617, within(0.002));
        assertThat(train.lengthM()).isEqualTo(20);
        assertThat(monitor.reading()).isEqualTo(Integrity.LOST);
        assertThat(junction.ttds()).filteredOn(fleet::isOccupied).containsExactly("W", "N");
    }

    @Property(seed = "31", tries = 60)
    void exactlyTheTtdsUnderATrainAreOccupied(@ForAll long seed, @ForAll Heading heading) {
        Random random = new Random(seed);
        Simulation clock = Simulations.unobserved(seed);
        Track track = new Track(Layouts.randomLine(random));
        Way way = track.mainWay();
        Fleet fleet = new Fleet(clock, track);
        double startM = random.nextDouble() * way.lengthM();
        double lengthM = 1 + random.nextDouble() * 700;
        Train train = fleet.place("A", way.spotAt(startM, heading), lengthM, Performance.STANDARD);
        for (int leg = 0; leg < 20; leg++) {
            train.dynamics().setSpeedMps(random.nextInt(900) - 400);
            clock.advanceBy(1_000);
            double frontM = heading.ahead(startM, train.travelledM());
            double rearM = heading.ahead(frontM, -lengthM);
            assertThat(way.positionOf(train.rear()).orElseThrow()).isCloseTo(rearM, within(1e-6));
            for (Stretch ttd : way.ttds().all()) {
                boolean covered = Math.max(frontM, rearM) > ttd.fromM() && Math.min(frontM, rearM) < ttd.toM();
                assertThat(fleet.isOccupied(ttd.id())).isEqualTo(covered);
            }
        }
    }
}
