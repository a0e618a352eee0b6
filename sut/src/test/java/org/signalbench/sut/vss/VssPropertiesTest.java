package org.signalbench.sut.vss;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.signalbench.sut.etcs.VssState;
import org.signalbench.sut.kernel.Outbox;
import org.signalbench.sut.kernel.Output;
import org.signalbench.sut.kernel.Reply;
import org.signalbench.sut.track.Layouts;
import org.signalbench.sut.track.Track;
import org.signalbench.sut.track.Way;

class VssPropertiesTest {
    private static final long AFTER_EVERY_TIMER_MS = 3_600_000;

    @Property(seed = "1", tries = 300)
    void processingEndsWithOnlyFreeVssOnAFreeTtd(@ForAll long seed) {
        RandomTraffic traffic = RandomTraffic.of(seed);
        Way way = new Track(traffic.config().layout()).mainWay();
        Vss vss = new Vss(traffic.config());
        Set<String> freeTtds = new HashSet<>();
        Map<String, VssState> sent = new HashMap<>();
        for (RandomTraffic.Call call : traffic.calls()) {
            sections(vss.input(call.timeMs(), call.input())).forEach(it -> sent.put(it.vss(), it.state()));
            if (call.input() instanceof VssInput.Detection detection) {
                freeTtds.remove(detection.ttd());
                if (!detection.occupied()) {
                    freeTtds.add(detection.ttd());
                }
            }
            assertThat(way.passages().get(0).parts())
                    .allMatch(part -> !freeTtds.contains(part.ttd()) || sent.get(part.vss()) == VssState.FREE);
        }
        vss.advance(AFTER_EVERY_TIMER_MS);
        assertThat(vss.state().remainingMs()).isEmpty();
        assertThat(vss.state().causes()).isEmpty();
    }

    @Property(seed = "2", tries = 200)
    void eachStateMeansWhatTheSourceSays(@ForAll long seed) {
        RandomTraffic traffic = RandomTraffic.of(seed);
        Way way = new Track(traffic.config().layout()).mainWay();
        Vss vss = new Vss(traffic.config());
        for (RandomTraffic.Call call : traffic.calls()) {
            vss.input(call.timeMs(), call.input());
            VssSnapshot state = vss.state();
            assertThat(IntStream.range(0, way.vss().size())
                            .filter(index -> !fitsItsTrains(index, state, way))
                            .toArray())
                    .as("after %s: %s", call, state)
                    .isEmpty();
        }
    }

    private static boolean fitsItsTrains(int vss, VssSnapshot state, Way way) {
        List<Train> located = state.trains().values().stream()
                .filter(train -> train.isLocatedOn(Span.of(vss)))
                .toList();
        return switch (state.sections().get(vss)) {
            case FREE -> located.isEmpty() || !state.ttdsOccupied().get(way.ttdOf(vss));
            case OCCUPIED -> located.size() == 1 && located.get(0).integer();
            case AMBIGUOUS -> !located.isEmpty();
            case UNKNOWN -> located.isEmpty();
        };
    }

    @Property(seed = "3", tries = 200)
    void theTwoDirectionsMirrorEachOther(@ForAll long seed) {
        RandomTraffic traffic = RandomTraffic.of(seed);
        RandomTraffic mirrored = traffic.mirrored();
        Vss one = new Vss(traffic.config());
        Vss other = new Vss(mirrored.config());
        for (int i = 0; i < traffic.calls().size(); i++) {
            RandomTraffic.Call call = traffic.calls().get(i);
            one.input(call.timeMs(), call.input());
            other.input(call.timeMs(), mirrored.calls().get(i).input());
            List<VssState> turnedBack = new ArrayList<>(other.state().sections());
            Collections.reverse(turnedBack);
            assertThat(turnedBack).as("after %s", call).isEqualTo(one.state().sections());
        }
    }

    @Property(seed = "4", tries = 100)
    void aRestoredStateBehavesAlikeWhateverCameBefore(@ForAll long seed) {
        RandomTraffic traffic = RandomTraffic.of(seed);
        Vss original = new Vss(traffic.config());
        Vss copy = new Vss(traffic.config());
        List<VssSnapshot> history = new ArrayList<>(List.of(original.state()));
        for (RandomTraffic.Call call : traffic.calls()) {
            copy.restore(history.get(history.size() / 2));
            copy.restore(original.state());
            assertThat(copy.input(call.timeMs(), call.input())).isEqualTo(original.input(call.timeMs(), call.input()));
            assertThat(copy.state()).isEqualTo(original.state());
            history.add(original.state());
        }
    }

    @Property(seed = "5", tries = 100)
    void aStateHoldsNoClockReading(@ForAll long seed) {
        RandomTraffic traffic = RandomTraffic.of(seed);
        Vss early = new Vss(traffic.config());
        traffic.calls().forEach(call -> early.input(call.timeMs(), call.input()));
        long endMs = traffic.calls().get(traffic.calls().size() - 1).timeMs();
        Vss late = new Vss(traffic.config());
        late.advance(AFTER_EVERY_TIMER_MS);
        late.restore(early.state());

        assertThat(sections(late.advance(AFTER_EVERY_TIMER_MS + 20_000)))
                .isEqualTo(sections(early.advance(endMs + 20_000)));
        assertThat(late.state()).isEqualTo(early.state());
    }

    /** This is what lets a run skip the VSSs that an event has not touched. */
    @Property(seed = "6", tries = 200)
    void aRunOverTheWholeLineFindsNothingLeftToDo(@ForAll long seed) {
        RandomTraffic traffic = RandomTraffic.of(seed);
        Vss vss = new Vss(traffic.config());
        Knowledge knowledge = Knowledge.atStart(traffic.config());
        boolean propagated = false;
        for (RandomTraffic.Call call : traffic.calls()) {
            propagated |= vss.input(call.timeMs(), call.input()).notes().stream()
                    .anyMatch(note -> note.subject().contains("propagation")
                            && note.state().equals("expired"));
            knowledge.restore(vss.state(), call.timeMs());
            Set<Transition> due = new HashSet<>();
            knowledge
                    .line()
                    .extent()
                    .forEach(index -> Transition.firstThatHolds(
                                    knowledge.line().state(index),
                                    new Situation(knowledge, new Event(new Silence()), index))
                            .ifPresent(due::add));
            if (propagated) {
                // Once #8B has held it back, it waits for the train's next report.
                due.remove(Transition.T11B);
            }
            assertThat(due).as("after %s", call).isEmpty();
        }
    }

    @Test
    void theRandomTrafficReachesEveryTransition() {
        Set<String> fired = new HashSet<>();
        for (long seed = 0; seed < 300; seed++) {
            RandomTraffic traffic = RandomTraffic.of(seed);
            Vss vss = new Vss(traffic.config());
            for (RandomTraffic.Call call : traffic.calls()) {
                vss.input(call.timeMs(), call.input())
                        .outputs()
                        .forEach(output -> fired.add(String.valueOf(output.rule())));
            }
        }
        assertThat(fired)
                .containsAll(
                        Stream.of(Transition.values()).map(Transition::label).toList());
    }

    @Test
    void onALayoutWithPointsOnlyTheMainWayIsLookedAfter() {
        Vss vss =
                new Vss(new VssConfig(Layouts.junction().layout(), VssSettings.STANDARD, StartingState.NOTHING_KNOWN));

        assertThat(sections(vss.input(0, new VssInput.Detection("S", false)))).isEmpty();
        assertThat(sections(vss.input(0, new VssInput.Detection("P", false))))
                .extracting(VssOutput.Section::vss)
                .containsExactly("P1", "P2");
    }

    private static List<VssOutput.Section> sections(Reply<VssOutput> reply) {
        return reply.outputs().stream()
                .map(Output::message)
                .filter(VssOutput.Section.class::isInstance)
                .map(VssOutput.Section.class::cast)
                .toList();
    }

    private static final class Silence implements Outbox<VssOutput> {
        @Override
        public long nowMs() {
            return 0;
        }

        @Override
        public void send(VssOutput message, String rule) {}

        @Override
        public void note(String subject, String state, String rule) {}
    }
}
