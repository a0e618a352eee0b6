package org.signalbench.steps.rbc;

import io.cucumber.java.en.Given;
import java.time.Duration;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.track.ScenarioLayout;
import org.signalbench.sut.kernel.Distance;
import org.signalbench.sut.kernel.Port;
import org.signalbench.sut.rbc.Rbc;
import org.signalbench.sut.rbc.RbcConfig;
import org.signalbench.sut.rbc.RbcInput;
import org.signalbench.sut.rbc.RbcOutput;

/** The RBC's configuration in one scenario, whether it runs alone or in the railway. */
public final class RbcSettings {
    /** What the steps that start an RBC {@code start}. */
    public static final String RBC = "the RBC";

    private final Bench bench;
    private final ScenarioLayout layout;
    private double reachM = RbcConfig.STANDARD_REACH_M;
    private long muteMs = RbcConfig.STANDARD_MUTE_MS;

    public RbcSettings(Bench bench, ScenarioLayout layout) {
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

    public Port<RbcInput, RbcOutput> start(RbcConfig.Basis basis) {
        return bench.simulation().start(Rbc.TYPE, "RBC", new RbcConfig(layout.layout(), basis, reachM, muteMs));
    }
}
