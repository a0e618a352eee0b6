package org.signalbench.steps.rbc;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.track.LayoutName;
import org.signalbench.steps.track.ScenarioLayout;
import org.signalbench.steps.track.TrackPlace;
import org.signalbench.steps.track.TrainName;
import org.signalbench.sut.etcs.Integrity;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.etcs.VssState;
import org.signalbench.sut.kernel.Distance;
import org.signalbench.sut.kernel.Port;
import org.signalbench.sut.kernel.Speed;
import org.signalbench.sut.rbc.RbcConfig;
import org.signalbench.sut.rbc.RbcInput;
import org.signalbench.sut.rbc.RbcOutput;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Spot;
import org.signalbench.sut.track.Way;

/** The RBC alone. The scenario plays the trains, the VSS logic and train detection. */
public final class RbcSteps {
    public static final String RBC_ALONE = "the RBC on its own";

    private final Bench bench;
    private final ScenarioLayout layout;
    private final RbcSettings settings;
    private final RbcChecks checks;

    public RbcSteps(Bench bench, ScenarioLayout layout, RbcSettings settings, RbcChecks checks) {
        this.bench = bench;
        this.layout = layout;
        this.settings = settings;
        this.checks = checks;
    }

    @Given("the RBC works from {authority-basis} states")
    @Step(
            meaning = "Starts the RBC on its own. It knows no train, and no section to be free.",
            example = "the RBC works from VSS states",
            needs = ScenarioLayout.LAYOUT,
            starts = {RbcSettings.RBC, RBC_ALONE})
    public void start(RbcConfig.Basis basis) {
        checks.watch(settings.start(basis, null));
    }

    @Given("the RBC works with moving block")
    @Step(
            meaning = "Starts the RBC on its own. It works from TTD states, and from the confirmed rears of trains.",
            example = "the RBC works with moving block",
            needs = ScenarioLayout.LAYOUT,
            starts = {RbcSettings.RBC, RBC_ALONE})
    public void startWithMovingBlock() {
        start(RbcConfig.Basis.MOVING_BLOCK);
    }

    @When("the RBC is told that {vss} is {vss-state}")
    @Step(
            meaning = "Gives the RBC the state of one VSS.",
            example = "the RBC is told that VSS21 is unknown",
            needs = RBC_ALONE)
    public void section(LayoutName vss, VssState state) {
        send(new RbcInput.Section(vss.id(), state));
    }

    @When("the RBC is told that all sections are free")
    @Step(
            meaning = "Tells the RBC of each VSS and each TTD of the main way that it is free.",
            example = "the RBC is told that all sections are free",
            needs = RBC_ALONE)
    public void allFree() {
        layout.way().vss().all().forEach(vss -> send(new RbcInput.Section(vss.id(), VssState.FREE)));
        layout.way().ttds().all().forEach(ttd -> send(new RbcInput.Detection(ttd.id(), false)));
    }

    @When("the RBC is told that {ttd} shows {occupied-free}")
    @Step(
            meaning = "Gives the RBC the state of one TTD.",
            example = "the RBC is told that TTD20 shows free",
            needs = RBC_ALONE)
    public void detection(LayoutName ttd, Boolean occupied) {
        send(new RbcInput.Detection(ttd.id(), occupied));
    }

    @When("the RBC is told that {train} {train-news}")
    @Step(
            meaning = "Gives the RBC a message from a train.",
            example = "the RBC is told that train A starts its mission",
            needs = RBC_ALONE)
    public void news(TrainName train, TrainNews news) {
        send(news.from(train.id()));
    }

    @When("the RBC is told that {train} of {vehicle-length} is {track-place}")
    @Step(
            meaning = "Gives the RBC a position report with this exact front.",
            example = "the RBC is told that train A of 200 m is 500 m into VSS11",
            needs = RBC_ALONE)
    public void report(TrainName train, Distance length, TrackPlace front) {
        doubtfulReport(train, length, front, new Distance(0));
    }

    @When("the RBC is told that {train} of {vehicle-length} is {track-place} give or take {distance}")
    @Step(
            meaning = "Gives the RBC a position report with a confidence interval.",
            example = "the RBC is told that train A of 200 m is 990 m into VSS11 give or take 20 m",
            needs = RBC_ALONE)
    public void doubtfulReport(TrainName train, Distance length, TrackPlace front, Distance doubt) {
        report(train, length, front, doubt.metres(), 0);
    }

    @When("the RBC is told that {train} of {vehicle-length} is {track-place} running at {speed}")
    @Step(
            meaning = "Gives the RBC a position report with this speed. Other reports give standstill.",
            example = "the RBC is told that train A of 200 m is at 2500 m running at 36 km/h",
            needs = RBC_ALONE)
    public void runningReport(TrainName train, Distance length, TrackPlace front, Speed speed) {
        report(train, length, front, 0, speed.kmh());
    }

    private void report(TrainName train, Distance length, TrackPlace front, double doubtM, double speedKmh) {
        Way way = layout.way();
        Spot spot = front.spot(layout.track(), way);
        Heading heading = way.headingOf(spot)
                .orElseThrow(() -> new Inconclusive("The RBC looks after the main way, and this place is not on it."));
        checks.faces(train, heading);
        send(new RbcInput.Report(new PositionReport(
                train.id(),
                bench.simulation().nowMs(),
                way.positionOf(spot).orElseThrow(),
                doubtM,
                speedKmh,
                heading,
                Integrity.CONFIRMED,
                length.metres(),
                length.metres() + doubtM,
                true)));
    }

    @When("the RBC is told that {train} of {vehicle-length} is ready {track-place}")
    @Step(
            meaning = "The train starts its mission, reports this front, and sees free track ahead.",
            example = "the RBC is told that train A of 200 m is ready 500 m into VSS11",
            needs = RBC_ALONE)
    public void ready(TrainName train, Distance length, TrackPlace front) {
        news(train, TrainNews.START_OF_MISSION);
        report(train, length, front);
        news(train, TrainNews.TRACK_AHEAD_FREE);
    }

    private void send(RbcInput message) {
        port().send(message);
    }

    public Port<RbcInput, RbcOutput> port() {
        return settings.port();
    }
}
