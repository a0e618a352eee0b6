package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.signalbench.runner.PlantedFaults.twisting;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.signalbench.sut.atp.Atp;
import org.signalbench.sut.atp.AtpInput;
import org.signalbench.sut.atp.AtpOutput;
import org.signalbench.sut.etcs.VssState;
import org.signalbench.sut.interlocking.Interlocking;
import org.signalbench.sut.interlocking.InterlockingInput;
import org.signalbench.sut.interlocking.InterlockingOutput;
import org.signalbench.sut.kernel.Implementations;
import org.signalbench.sut.track.Lie;
import org.signalbench.sut.vss.Vss;
import org.signalbench.sut.vss.VssOutput;

/** What {@code explore} finds in faulty subsystems, {@code run} reproduces, and the sound subsystem passes. */
class CounterexampleTest extends InProject {
    @Test
    void aTransitThatIsFreedEarly() {
        String feature = expect(
                PlantedFaults.transitFreedEarly(),
                "point-moves-inside-a-transit",
                "interlocking",
                "fork",
                "--trains",
                "1");

        assertThat(Project.CHECKOUT.resolve("docs/explore.md"))
                .content()
                .contains(feature.replaceAll("(?s).*Counterexample\n", "").replaceAll("(?m)^ +", ""));
    }

    @Test
    void aMissingCheckOfOpposingSignalsOnALayoutOfOnesOwn() throws IOException {
        project.write(
                "plans/our station.yaml",
                Files.readString(Project.CHECKOUT.resolve("fixtures/layouts/sncf-signals.yaml")));

        String feature = expect(
                PlantedFaults.noCheckOfOpposingSignals(),
                "conflicting-routes-are-formed",
                "interlocking",
                "plans/our station.yaml",
                "--depth",
                "3");

        assertThat(feature)
                .contains("Given the layout \"our-station\"", "meet head on")
                .containsPattern("When [^\n]*\n *And [^\n]*\n *Then");
    }

    @Test
    void aPointWhoseLossOfDetectionIsIgnored() {
        expect(
                twisting(
                        Interlocking.TYPE,
                        input -> input instanceof InterlockingInput.PointDetection point && point.lie() == null
                                ? new InterlockingInput.WheelHit("A")
                                : input,
                        output -> output),
                "signal-shows-proceed-over-an-undetected-point",
                "interlocking",
                "fork",
                "--faults");
    }

    @Test
    void aZoneThatIsNotHeeded() {
        Implementations blind = twisting(
                Interlocking.TYPE,
                input -> input instanceof InterlockingInput.ZoneDetection zone
                                && zone.zone().equals("Z1")
                        ? new InterlockingInput.ZoneDetection("Z1", false)
                        : input,
                output -> output);

        expect(
                blind,
                "point-moves-under-a-train",
                "interlocking",
                "junction",
                "--property",
                "a point moves under a train");
        expect(
                blind,
                "signal-shows-proceed-over-an-occupied-zone",
                "interlocking",
                "junction",
                "--property",
                "a signal shows proceed over an occupied zone");
    }

    @Test
    void aZoneThatNeverClearsLeavesNoWayBack() {
        Implementations stuck = twisting(
                Interlocking.TYPE,
                input -> input instanceof InterlockingInput.ZoneDetection zone
                        ? new InterlockingInput.ZoneDetection(zone.zone(), true)
                        : input,
                output -> output);

        // A zone that no route has locked shows nothing on the panel, so the scenario has to search again.
        String feature = expect(
                stuck,
                "there-is-no-way-back-to-the-start",
                "interlocking",
                "fork",
                "--trains",
                "1",
                "--property",
                "there is no way back to the start");

        assertThat(feature)
                .contains("# When zone ZW becomes occupied", "When the interlocking is explored with 1 train");
    }

    @Test
    void anAtpThatCannotBeResetIsDeadlocked() {
        Implementations deaf = twisting(Atp.TYPE, input -> new AtpInput.Reset(), output -> output);
        project.write("short.yaml", "tolerance_ms: 1000\nwarning_ms: 1000\n");

        expect(
                deaf,
                "subsystem-is-deadlocked",
                "atp",
                "--settings",
                "short.yaml",
                "--property",
                "the subsystem is deadlocked");
    }

    @Test
    void aCrashIsFoundAndProvesNothingElse() {
        project.testing(twisting(Atp.TYPE, input -> input, output -> {
            if (output instanceof AtpOutput.Ebrake) {
                throw new IllegalStateException("no brake");
            }
            return output;
        }));

        Outcome search = project.signalbench("explore", "atp", "--property", "a reset gets the wrong answer");

        assertThat(search.out()).contains("undecided  a reset gets the wrong answer", "no brake");
        assertThat(project.run("counterexamples/subsystem-crashes").scenarios("verdict"))
                .containsExactly("error");
        assertThat(project.testing(Implementations.BUILT_IN)
                        .run("counterexamples/subsystem-crashes")
                        .exit())
                .isZero();
    }

    @Test
    void aVssLogicThatForgetsASilentTrain() {
        expect(freeFor(VssState.UNKNOWN), "vehicle-stands-unprotected-on-a-free-vss", "vss");
    }

    @Test
    void thePublishedTrainOnAFreeVss() throws IOException {
        Outcome search =
                project.signalbench("explore", "vss", "one-ttd-line", "--property", "a train stands on a free VSS");

        assertThat(search.out())
                .containsSubsequence(
                        "train A reports its front",
                        "train B is granted full supervision to the end of VSS12",
                        "train B is unseen 100 m into VSS12",
                        "Then VSS12 is not free");
        assertThat(project.run("counterexamples/train-stands-on-a-free-vss")
                        .scenarios("message")
                        .get(0))
                .contains("Observed: VSS12 is free");
    }

    @Test
    void aCampaignShrinksWhatItFindsWhateverTheThreads() {
        Implementations faulty = twisting(
                Interlocking.TYPE,
                input -> input,
                output -> output instanceof InterlockingOutput.Refused
                        ? new InterlockingOutput.DrivePoint("P1", Lie.REVERSE)
                        : output);
        Outcome first = project.testing(faulty)
                .signalbench("explore", "railway", "junction", "--trains", "1", "--threads", "2", "--out", "first");
        String name = first.out().replaceAll("(?s).*signalbench run first/(\\S+).*", "$1");

        String feature = expect(faulty, name, "railway", "junction", "--trains", "1", "--threads", "1");
        assertThat(name).startsWith("point-moves-");

        assertThat(feature.lines().filter(line -> line.matches(" *(Given|When|And|Then) .*")))
                .hasSizeLessThan(10);
        assertThat(project.path("first/" + name + "/features/" + name + ".feature"))
                .hasContent(feature);
    }

    @Test
    void anEarlierCounterexampleIsNeverOverwritten() {
        String name = "counterexamples/train-stands-on-a-free-vss";
        project.write(name + "/features/requirements.yaml", "mine");

        Outcome search = project.signalbench("explore", "vss", "--property", "a train stands on a free VSS");

        assertThat(search.out()).contains("signalbench run " + name + "-2\n");
        assertThat(project.path(name + "/features/requirements.yaml")).hasContent("mine");
    }

    private static Implementations freeFor(VssState lost) {
        return twisting(
                Vss.TYPE,
                input -> input,
                output -> output instanceof VssOutput.Section section && section.state() == lost
                        ? new VssOutput.Section(section.vss(), VssState.FREE)
                        : output);
    }

    /** Returns the feature. */
    private String expect(Implementations faulty, String name, String... arguments) {
        String folder = "counterexamples/" + name;
        Outcome search = project.testing(faulty)
                .signalbench(Stream.concat(Stream.of("explore"), Stream.of(arguments))
                        .toArray(String[]::new));
        assertThat(search.out()).as(search.err()).contains("signalbench run " + folder + "\n");
        assertThat(search.exit()).isOne();
        assertThat(project.run(folder).scenarios("verdict")).as(search.out()).containsExactly("failed");
        Outcome sound = project.testing(Implementations.BUILT_IN).run(folder);
        assertThat(sound.exit()).as(search.out() + sound.out()).isZero();
        return Assertions.contentOf(
                project.path(folder + "/features/" + name + ".feature").toFile());
    }
}
