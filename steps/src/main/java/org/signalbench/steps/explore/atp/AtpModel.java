package org.signalbench.steps.explore.atp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.signalbench.reports.text.Numbers;
import org.signalbench.steps.explore.search.Line;
import org.signalbench.steps.explore.search.Model;
import org.signalbench.steps.explore.search.Probe;
import org.signalbench.steps.explore.search.Property;
import org.signalbench.steps.explore.search.World;
import org.signalbench.steps.recording.Messages;
import org.signalbench.sut.atp.Atp;
import org.signalbench.sut.atp.AtpConfig;
import org.signalbench.sut.atp.AtpInput;
import org.signalbench.sut.atp.AtpOutput;
import org.signalbench.sut.atp.Signal;
import org.signalbench.sut.kernel.Implementations;

/** The ATP under any order of inputs, compared with its {@link Duties} after each. */
public final class AtpModel implements Model {
    private static final long LONGEST_TICK_MS = 1_000;
    private static final int FASTEST_IN_A_STEP_KMH = 1_000;

    private final World world = new World();
    private final AtpConfig config;
    private final long tickMs;
    private final Duties duties;
    private final Probe<AtpInput, AtpOutput> atp;
    private final List<AtpOutput> said = new ArrayList<>();

    public AtpModel(Implementations implementations, AtpConfig config) {
        this.config = config;
        tickMs = World.tickMs(LongStream.of(config.warningMs(), config.toleranceMs(), LONGEST_TICK_MS));
        duties = new Duties(world, config, tickMs);
        atp = new Probe<>(world, Probe.start(implementations, Atp.TYPE, config), output -> () -> said.add(output));
        for (Signal signal : Signal.values()) {
            allow("the antenna reads " + signal, new AtpInput.AtpSignal(signal), () -> duties.antennaReads(signal));
        }
        IntStream.range(0, duties.speeds.size())
                .filter(place -> kmh(place) <= FASTEST_IN_A_STEP_KMH)
                .forEach(place ->
                        allow(speedReport(kmh(place)), new AtpInput.Speed(kmh(place)), () -> duties.speedIs(place)));
        allow("ERTMS reports the brake on", new AtpInput.BrakeStatus(true), () -> duties.brakeIs(true));
        allow("ERTMS reports the brake off", new AtpInput.BrakeStatus(false), () -> duties.brakeIs(false));
        allow("ERTMS reports an ERTMS signal", new AtpInput.ErtmsSignal(), duties::chargeEnds);
        allow("a beacon signals stop", new AtpInput.BeaconStop(), duties::beacon);
        allow("the driver resets the system", new AtpInput.Reset(), duties::reset);
        // In two parts, so that a timer that ends a millisecond early shows.
        World.Move nearlyATick = move(new Line.Wait(tickMs - 1), atp.time(tickMs - 1), () -> {});
        World.Move lastMillisecond = move(new Line.Wait(1), atp.time(1), duties::tick);
        world.allow(() -> nearlyATick.make() && lastMillisecond.make());
        world.markHome();
    }

    private double kmh(int place) {
        return duties.speeds.get(place).doubleValue();
    }

    private static String speedReport(double kmh) {
        return "ERTMS reports a speed of " + Numbers.exact(kmh) + " km/h";
    }

    private void allow(String step, AtpInput input, Runnable meaning) {
        world.allow(move(Line.when(step), atp.input(input), meaning));
    }

    private World.Move move(Line step, Probe<?, ?>.Stimulus stimulus, Runnable meaning) {
        return () -> {
            world.say(() -> step);
            said.clear();
            duties.due.clear();
            meaning.run();
            duties.settle();
            try {
                stimulus.send();
            } catch (RuntimeException crash) {
                checks().forEach(check -> world.say(() -> check));
                throw crash;
            }
            if (!said.equals(duties.due)) {
                blame();
            }
            if (!duties.due.isEmpty() || !said.isEmpty()) {
                checks().forEach(check -> world.say(() -> check));
            }
            if (!said.stream().allMatch(AtpModel::isAnswer)) {
                world.noteAction();
            }
            return true;
        };
    }

    private void blame() {
        int surplusBrakes = surplus(new AtpOutput.Ebrake());
        Set<Property> broken = EnumSet.noneOf(Property.class);
        if (surplusBrakes != 0) {
            broken.add(surplusBrakes < 0 ? Property.BRAKE_MISSING : Property.BRAKE_WITHOUT_CAUSE);
        }
        if (surplus(new AtpOutput.ResetAccepted()) != 0 || surplus(new AtpOutput.ResetRefused()) != 0) {
            broken.add(Property.WRONG_RESET);
        }
        if (surplus(new AtpOutput.ErtmsStandby()) != 0) {
            broken.add(Property.WRONG_STANDBY);
        }
        // With nothing missing and nothing extra, the order is wrong, and only a bell comes with another request.
        if (surplus(new AtpOutput.Bell()) != 0 || broken.isEmpty()) {
            broken.add(Property.WRONG_BELLS);
        }
        broken.forEach(property -> world.violate(
                property,
                () -> "the ATP said " + list(said) + " where " + list(duties.due) + " was due",
                this::checks));
    }

    private int surplus(AtpOutput output) {
        return Collections.frequency(said, output) - Collections.frequency(duties.due, output);
    }

    private List<Line> checks() {
        List<Line> checks = new ArrayList<>();
        duties.due.stream()
                .filter(AtpModel::isAnswer)
                .forEach(answer -> checks.add(Line.then(
                        "the reset is " + (answer instanceof AtpOutput.ResetAccepted ? "accepted" : "refused"))));
        checks.add(Line.then("the ATP requests "
                + list(duties.due.stream().filter(output -> !isAnswer(output)).toList())));
        return checks;
    }

    private static boolean isAnswer(AtpOutput output) {
        return output instanceof AtpOutput.ResetAccepted || output instanceof AtpOutput.ResetRefused;
    }

    private static String list(List<AtpOutput> outputs) {
        return outputs.isEmpty()
                ? "nothing"
                : outputs.stream().map(Messages::describe).collect(Collectors.joining(", ", "\"", "\""));
    }

    @Override
    public World world() {
        return world;
    }

    @Override
    public List<String> bounds() {
        return List.of(
                "every input in any order, with " + duties.speeds.size() + " speeds: each limit, and one just above it",
                "speed margin " + Numbers.exact(config.deltaVKmh()) + " km/h, warning "
                        + Line.duration(config.warningMs()) + ", tolerance " + Line.duration(config.toleranceMs())
                        + "; time passes in steps of " + Line.duration(tickMs));
    }

    @Override
    public List<String> rules() {
        return List.of(
                "def-1 speed signal",
                "def-1 BD signal",
                "def-1 ERTMS signal",
                "1.1.1 too fast, brake off",
                "1.1.1 still too fast, brake still off",
                "1.1.2 braking within the margin",
                "1.2.1 below the maximum speed",
                "1.2.2 tolerance period over",
                "1.3 beacon stop",
                "3 taking charge",
                "4 at a standstill",
                "4 reset",
                "5 moving",
                "note-4 emergency brake holds until reset");
    }

    @Override
    public void judge() {
        // Each move is judged as it is made.
    }

    @Override
    public List<Line> setUp() {
        List<Line> lines = new ArrayList<>();
        if (!config.equals(AtpConfig.STANDARD)) {
            lines.add(Line.given("the ATP's speed margin is " + Numbers.exact(config.deltaVKmh()) + " km/h"));
            lines.add(Line.given("the ATP's warning time is " + Line.duration(config.warningMs())));
            lines.add(Line.given("the ATP's tolerance period is " + Line.duration(config.toleranceMs())));
        }
        lines.add(Line.given("the ATP is switched on"));
        return lines;
    }

    @Override
    public List<Line> wayHome() {
        return List.of(
                Line.when(speedReport(0)),
                Line.when("ERTMS reports the brake off"),
                Line.when("the driver resets the system"),
                Line.then("the reset is accepted"),
                Line.when("the antenna reads Speed40"),
                Line.when(speedReport(41)),
                Line.then("the ATP requests \"ertms-standby, bell\""));
    }
}
