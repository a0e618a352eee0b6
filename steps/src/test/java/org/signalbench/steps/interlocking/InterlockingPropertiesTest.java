package org.signalbench.steps.interlocking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.signalbench.steps.fixtures.Fixtures;
import org.signalbench.steps.routes.LayoutRoutes;
import org.signalbench.steps.track.LayoutFixture;
import org.signalbench.sut.interlocking.Interlocking;
import org.signalbench.sut.interlocking.InterlockingConfig;
import org.signalbench.sut.interlocking.InterlockingInput;
import org.signalbench.sut.interlocking.RouteMode;
import org.signalbench.sut.kernel.PackedState;
import org.signalbench.sut.routes.Route;
import org.signalbench.sut.track.Lie;
import org.signalbench.sut.track.Track;

class InterlockingPropertiesTest {
    private static final Fixtures FIXTURES = new Fixtures(List.of());

    @Provide
    Arbitrary<String> layouts() {
        return Arbitraries.of(
                "junction",
                "passing-loop",
                "station",
                "double-slip",
                "crossing-loop",
                "long-sections",
                "sncf-signals",
                "sncf-zone-3",
                "sncf-zone-7-variant");
    }

    @Property(seed = "4", tries = 60, shrinking = ShrinkingMode.OFF)
    @StatisticsReport(onFailureOnly = true)
    void randomCommandsTrainsAndFaultsBreachNothingAndLeaveNothingLocked(
            @ForAll("layouts") String layout, @ForAll long seed) {
        RandomDay day = new RandomDay(FIXTURES.get(LayoutFixture.KIND, layout), seed);

        day.work(250);
        day.tidyUp();

        assertThat(day.accidents()).isEmpty();
        assertThat(day.panel().routes()).isEmpty();
        assertThat(day.panel().lockedTransits()).isEmpty();
        // A railway on which nothing ran would be safe too.
        Statistics.collect(day.releasedByTrains() > 0);
        Statistics.coverage(runs -> runs.check(true).percentage(share -> share > 70));
    }

    @Property(seed = "5", tries = 40, shrinking = ShrinkingMode.OFF)
    void anInterlockingThatIsGivenAnothersStateAnswersAsThatOneDoes(
            @ForAll("layouts") String layout, @ForAll long seed) {
        InterlockingConfig config = config(layout);
        List<InterlockingInput> alphabet = alphabet(config);
        Random random = new Random(seed);
        Interlocking original = new Interlocking(config);
        Interlocking copy = new Interlocking(config);

        for (long nowMs = 0; nowMs < 300_000; nowMs += 1_000) {
            original.advance(nowMs);
            copy.input(nowMs, alphabet.get(random.nextInt(alphabet.size())));
            copy.restore(original.state());
            InterlockingInput input = alphabet.get(random.nextInt(alphabet.size()));

            assertThat(copy.input(nowMs, input)).isEqualTo(original.input(nowMs, input));
            assertThat(copy.state()).isEqualTo(original.state()).hasSameHashCodeAs(original.state());
        }
    }

    @Test
    void commandsThatAreTakenBackLeaveTheStartingState() {
        Interlocking interlocking = new Interlocking(config("junction"));
        interlocking.input(0, new InterlockingInput.PointDetection("P1", Lie.NORMAL));
        interlocking.input(0, new InterlockingInput.BlockPoint("P1", true));
        PackedState start = interlocking.state();
        List<String> routes = List.of("A-B", "E-F", "D-F", "A-C");

        routes.forEach(route -> interlocking.input(1, new InterlockingInput.SetRoute(route, RouteMode.PERMANENT)));
        assertThat(interlocking.state()).isNotEqualTo(start);
        routes.forEach(route -> interlocking.input(2, new InterlockingInput.CancelRoute(route)));

        assertThat(interlocking.state()).isEqualTo(start);
    }

    private static InterlockingConfig config(String layout) {
        LayoutFixture fixture = FIXTURES.get(LayoutFixture.KIND, layout);
        return new InterlockingConfig(
                fixture.layout(), fixture.part(LayoutRoutes.PART).plan(), 2_000, 9_000, Map.of(), List.of());
    }

    private static List<InterlockingInput> alphabet(InterlockingConfig config) {
        Track track = new Track(config.layout());
        List<InterlockingInput> inputs = new ArrayList<>();
        for (Route route : config.plan().routes()) {
            inputs.add(new InterlockingInput.SetRoute(route.id(), RouteMode.AUTOMATIC));
            inputs.add(new InterlockingInput.CancelRoute(route.id()));
            inputs.add(new InterlockingInput.StartTimedRelease(route.id()));
            inputs.add(new InterlockingInput.WheelHit(
                    config.plan().detectorOf(route).id()));
            route.points().forEach((point, lie) -> inputs.add(new InterlockingInput.PointDetection(point, lie)));
        }
        for (String zone : track.ttds()) {
            inputs.add(new InterlockingInput.ZoneDetection(zone, true));
            inputs.addAll(Collections.nCopies(3, new InterlockingInput.ZoneDetection(zone, false)));
        }
        return inputs;
    }
}
