package org.signalbench.steps.onboard;

import static org.signalbench.steps.onboard.OnboardBench.ONBOARD;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.monitors.Alarms;
import org.signalbench.steps.monitors.IntervalMonitor;
import org.signalbench.sut.hardware.Driver;
import org.signalbench.sut.hardware.Fleet;
import org.signalbench.sut.hardware.Gradients;
import org.signalbench.sut.hardware.Train;
import org.signalbench.sut.kernel.Distance;
import org.signalbench.sut.kernel.Speed;
import org.signalbench.sut.onboard.OnboardConfig;
import org.signalbench.sut.railway.SupervisedTrain;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Layout;
import org.signalbench.sut.track.Part;
import org.signalbench.sut.track.Track;

/** Puts the on-board on a train that really moves, along one straight line. */
public final class RunningTrainSteps {
    public static final String RUNNING = "the running train";

    static final double LINE_M = 200_000_000;

    private final Bench bench;
    private final Alarms alarms;
    private final OnboardBench onboard;
    private final OnboardSteps setUp;
    private final Gradients gradients = new Gradients();
    private @Nullable SupervisedTrain running;

    public RunningTrainSteps(Bench bench, OnboardBench onboard, OnboardSteps setUp, Alarms alarms) {
        this.alarms = alarms;
        this.bench = bench;
        this.onboard = onboard;
        this.setUp = setUp;
    }

    public SupervisedTrain train() {
        if (running == null) {
            throw new Inconclusive("The train is not running.");
        }
        return running;
    }

    @Given("the train runs at {speed}")
    @Step(
            meaning =
                    "From now on the on-board's train really moves as time passes, and answers to its brakes. It coasts until a step says what the driver does.",
            example = "the train runs at 100 km/h",
            needs = ONBOARD,
            starts = RUNNING)
    public void runs(Speed speed) {
        Track track = new Track(Layout.line("line", List.of(new Part("line", "line", LINE_M))));
        Fleet fleet = new Fleet(bench.simulation(), track);
        OnboardConfig config = onboard.config();
        Train real = fleet.place(
                "A",
                track.mainWay().spotAt(LINE_M / 2, Heading.UP),
                config.train().braking().lengthM(),
                setUp.train().performance());
        real.dynamics().setSpeedMps(speed.mps());
        SupervisedTrain train = new SupervisedTrain(
                bench.simulation(),
                real,
                new SupervisedTrain.Line(onboard.balises(), gradients),
                config,
                onboard::send);
        running = train;
        onboard.view().presentState().forEach(train::obey);
        onboard.port().connect(train::obey);
        IntervalMonitor.watchReports(alarms, "the train", onboard.port(), train);
        fleet.feelGradients(any -> train.gradientPermille());
        Runnable moved = () -> {
            onboard.chart().moveTo(train.frontM(), train.speedKmh());
            onboard.dangerPoint().look(train.frontM());
            train.moved();
        };
        fleet.afterMove(moved);
        bench.simulation().perform(moved);
    }

    @Given("the line really has a gradient of {gradient} {stretch}")
    @Step(
            meaning = "The running train feels it. The on-board knows only the gradients that it is told.",
            example = "the line really has a gradient of -10 ‰ from 0 m to 9 km",
            affects = RUNNING)
    public void gradient(Double permille, Span span) {
        gradients.set(span.fromM(), span.toM(), permille);
    }

    @Given("balise {laid-balise} really lies at {distance}")
    @Step(
            meaning =
                    "Lays the balise there, or moves it, whatever linking says. The running train reads it as its antenna passes.",
            example = "balise B1 really lies at 2000 m",
            affects = RUNNING)
    public void baliseLies(LaidBalise balise, Distance position) {
        onboard.balises().place(balise.id(), position.metres());
    }

    @Given("balise {missing-balise} is missing")
    @Step(meaning = "Takes the balise off the track.", example = "balise B1 is missing", affects = RUNNING)
    public void baliseMissing(MissingBalise balise) {
        onboard.balises().remove(balise.id());
    }

    @When("the service brake fails")
    @Step(
            meaning = "It gives no force from now on, and the train reports that.",
            example = "the service brake fails",
            needs = RUNNING)
    public void serviceBrakeFails() {
        train().failServiceBrake(true);
    }

    @When("the service brake fails unnoticed")
    @Step(
            meaning = "It gives no force from now on, and nothing tells the on-board.",
            example = "the service brake fails unnoticed",
            needs = RUNNING)
    public void serviceBrakeFailsUnnoticed() {
        train().failServiceBrake(false);
    }

    @Given("the driver obeys the display")
    @Step(
            meaning =
                    "The driver keeps just below the permitted speed, brakes at each indication, and acknowledges each prompt after 1 s.",
            example = "the driver obeys the display",
            needs = RUNNING)
    public void obeys() {
        drive(Driver.Style.OBEYS, 0);
    }

    @Given("the driver obeys the display {duration} late")
    @Step(
            meaning =
                    "The driver keeps below the permitted speed, but each change of the display and each prompt takes that much longer to sink in.",
            example = "the driver obeys the display 10 s late",
            needs = RUNNING)
    public void obeysLate(Duration late) {
        drive(Driver.Style.OBEYS, late.toMillis());
    }

    @Given("the driver ignores everything and holds the speed")
    @Step(
            meaning = "The driver powers uphill, never brakes, and acknowledges nothing.",
            example = "the driver ignores everything and holds the speed",
            needs = RUNNING)
    public void holdsSpeed() {
        drive(Driver.Style.HOLDS_SPEED, 0);
    }

    @Given("the driver ignores everything and gives full power")
    @Step(
            meaning = "The driver never eases off, never brakes, and acknowledges nothing.",
            example = "the driver ignores everything and gives full power",
            needs = RUNNING)
    public void fullPower() {
        drive(Driver.Style.FULL_POWER, 0);
    }

    private void drive(Driver.Style style, long lateMs) {
        train().driver().behave(style, lateMs);
        train().workHandles();
    }
}
