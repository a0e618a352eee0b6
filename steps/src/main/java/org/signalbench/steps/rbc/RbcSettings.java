package org.signalbench.steps.rbc;

import io.cucumber.java.en.Given;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.onboard.Span;
import org.signalbench.steps.track.ScenarioLayout;
import org.signalbench.sut.braking.TrackConditions;
import org.signalbench.sut.etcs.RunningPacket;
import org.signalbench.sut.etcs.SpeedLimit;
import org.signalbench.sut.kernel.Distance;
import org.signalbench.sut.kernel.Port;
import org.signalbench.sut.kernel.Speed;
import org.signalbench.sut.rbc.LineData;
import org.signalbench.sut.rbc.Rbc;
import org.signalbench.sut.rbc.RbcConfig;
import org.signalbench.sut.rbc.RbcInput;
import org.signalbench.sut.rbc.RbcOutput;
import org.signalbench.sut.routes.Route;

/** The RBC's configuration in one scenario, whether it runs alone or in the railway. */
public final class RbcSettings {
    /** What the steps that start an RBC {@code start}. */
    public static final String RBC = "the RBC";

    private final Bench bench;
    private final ScenarioLayout layout;
    private final RbcNews news;
    private @Nullable Port<RbcInput, RbcOutput> port;
    private final List<SpeedLimit> limits = new ArrayList<>();
    private final List<TrackConditions.Slope> slopes = new ArrayList<>();
    private final List<RunningPacket.AxleLoadLimit> axleLoads = new ArrayList<>();
    private double lineKmh = LineData.PLAIN.speedKmh();
    private double reachM = RbcConfig.STANDARD_REACH_M;
    private long muteMs = RbcConfig.STANDARD_MUTE_MS;

    public RbcSettings(Bench bench, ScenarioLayout layout, RbcNews news) {
        this.news = news;
        this.bench = bench;
        this.layout = layout;
    }

    @Given("the RBC's reach is {reach}")
    @Step(
            meaning =
                    "An authority takes in only sections that begin less than this ahead of the train. Otherwise 10 km.",
            example = "the RBC's reach is 2 km",
            before = RBC)
    public void reach(Distance reach) {
        reachM = reach.metres();
    }

    @Given("the RBC's mute time is {period}")
    @Step(
            meaning = "Sets the silence after which the RBC counts a train as disconnected, which is otherwise 30 s.",
            example = "the RBC's mute time is 1 min",
            before = RBC)
    public void muteTime(Duration time) {
        muteMs = time.toMillis();
    }

    @Given("the RBC's line has a speed of {speed}")
    @Step(
            meaning = "The speed that the RBC gives on-board units for the whole line, which is otherwise 160 km/h.",
            example = "the RBC's line has a speed of 100 km/h",
            before = RBC)
    public void lineSpeed(Speed speed) {
        lineKmh = speed.kmh();
    }

    @Given("the RBC's line has a limit of {speed} {stretch}")
    @Step(
            meaning = "A lower speed on a part of the main way.",
            example = "the RBC's line has a limit of 60 km/h from 2000 m to 2500 m",
            before = RBC,
            needs = ScenarioLayout.LAYOUT)
    public void limit(Speed speed, Span span) {
        limits.add(new SpeedLimit(span.fromM(), span.toM(), speed.kmh(), null, 0));
    }

    @Given("the RBC's line has a gradient of {gradient} {stretch}")
    @Step(
            meaning = "A gradient that the RBC tells on-board units, as a train that faces up meets it.",
            example = "the RBC's line has a gradient of -10 ‰ from 2000 m to 2500 m",
            before = RBC,
            needs = ScenarioLayout.LAYOUT)
    public void gradient(Double permille, Span span) {
        slopes.add(new TrackConditions.Slope(span.fromM(), span.toM(), permille));
    }

    @Given("the RBC's line has an axle load limit of {axle-load} {stretch}")
    @Step(
            meaning = "A part of the main way that is unsuitable for heavier trains.",
            example = "the RBC's line has an axle load limit of 16 t from 2000 m to 2500 m",
            before = RBC,
            needs = ScenarioLayout.LAYOUT)
    public void axleLoad(Double tonnes, Span span) {
        axleLoads.add(new RunningPacket.AxleLoadLimit(span.fromM(), span.toM(), tonnes));
    }

    public Speed lineSpeed() {
        return new Speed(lineKmh);
    }

    /** {@code routes} is null if no interlocking will be joined to the RBC. */
    public Port<RbcInput, RbcOutput> start(RbcConfig.Basis basis, @Nullable List<Route> routes) {
        LineData line = new LineData(lineKmh, List.copyOf(limits), List.copyOf(slopes), List.copyOf(axleLoads));
        port = bench.simulation()
                .start(Rbc.TYPE, "RBC", new RbcConfig(layout.layout(), basis, reachM, muteMs, line, routes));
        port.watch(output -> news.hear(output.message()));
        return port;
    }

    /** The RBC that has been started, alone or in the railway. */
    public Port<RbcInput, RbcOutput> port() {
        if (port == null) {
            throw new Inconclusive("The RBC has not been started.");
        }
        return port;
    }
}
