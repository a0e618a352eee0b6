package org.signalbench.steps.vss;

import static org.signalbench.steps.track.ScenarioLayout.LAYOUT;
import static org.signalbench.steps.vss.VssWatch.VSS_LOGIC;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.track.LayoutName;
import org.signalbench.steps.track.ScenarioLayout;
import org.signalbench.steps.track.TrainName;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.vss.StartingState;
import org.signalbench.sut.vss.VssInput;
import org.signalbench.sut.vss.VssSettings;

/** The scenario plays the trains, the train detection and the RBC. */
public final class VssSteps {
    /** It hears only what steps tell it, and nothing of real trains and detectors. */
    public static final String VSS_ALONE = "the VSS logic on its own";

    private final Bench bench;
    private final ScenarioLayout layout;
    private final VssWatch logic;
    private final Map<String, ScriptedTrain> trains = new HashMap<>();
    private final Map<String, Double> lastRearsM = new HashMap<>();

    public VssSteps(Bench bench, ScenarioLayout layout, VssWatch logic) {
        this.bench = bench;
        this.layout = layout;
        this.logic = logic;
    }

    @Given("the VSS settings {vss-settings}")
    @Step(
            meaning = "Takes the VSS logic's timer values and options from a fixture. Bundled are \"version-1a\" (the"
                    + " first form of #1A), \"without-ttd\" and \"driver-confirms\".",
            example = "the VSS settings \"version-1a\"",
            before = VSS_LOGIC)
    public void settings(VssSettings settings) {
        logic.use(settings);
    }

    @Given("the {vss-timer} is {duration}")
    @Step(
            meaning = "Sets a timer of the VSS logic.",
            example = "the mute timer is 45 s",
            needs = LAYOUT,
            before = VSS_LOGIC)
    public void timer(TimerName name, Duration value) {
        logic.set(new VssSettings.TimerValue(name.timer(), name.place(), value.toMillis()));
    }

    @Given("the VSS logic starts up")
    @Step(
            meaning = "Starts the VSS logic knowing nothing: no train, and no TTD known to be free.",
            example = "the VSS logic starts up",
            needs = LAYOUT,
            starts = {VSS_LOGIC, VSS_ALONE})
    public void startsUp() {
        logic.start(StartingState.NOTHING_KNOWN);
    }

    @Given("the VSS logic starts with")
    @Step(
            meaning = "Starts the VSS logic in a given state. A VSS that is left out is free, and so is a TTD whose"
                    + " VSSs are all free. The third row names the trains on a VSS, with commas between them. They are"
                    + " connected and integer, hold no authority, and are 200 m long and facing up unless it says so.",
            example = """
                    the VSS logic starts with
                    | VSS11   | VSS12    | VSS31                        |
                    | unknown | occupied | ambiguous                    |
                    |         | train A  | train B of 400 m facing down |""",
            needs = LAYOUT,
            starts = {VSS_LOGIC, VSS_ALONE})
    public void startsWith(StartingTable table) {
        StartingState start = table.on(layout.way());
        for (StartingState.KnownTrain known : start.trains()) {
            trains.put(known.train(), new ScriptedTrain(known.heading(), known.lengthM(), 0));
            lastRearsM.put(
                    known.train(), MainWay.vss(layout.way(), known.rearVss()).entryM(known.heading()));
        }
        logic.start(start);
        if (!new SectionRow(start.sections()).holdsIn(logic.log().now())) {
            throw new Inconclusive("The VSS logic did not take the starting state.\n"
                    + SectionComparison.of(
                            layout.way(), start.sections(), logic.log().now()));
        }
    }

    @When("{ttd} reports {occupied-free}")
    @Step(meaning = "Tells the VSS logic a TTD's state.", example = "TTD20 reports occupied", needs = VSS_LOGIC)
    public void detection(LayoutName ttd, Boolean occupied) {
        logic.port().send(new VssInput.Detection(ttd.id(), occupied));
    }

    @When("{train} reports its front (at ){vss-place} with {report-details}")
    @Step(
            meaning = "Gives the VSS logic a position report, with the estimated front end at that place.",
            example = "train A reports its front 150 m into VSS22 with integrity confirmed, speed 72 km/h",
            needs = VSS_LOGIC)
    public void report(TrainName name, VssPlace place, ReportDetails details) {
        ScriptedTrain train = scripted(name).with(details);
        trains.put(name.id(), train);
        double frontM = place.positionM(layout.way(), train.heading());
        if (details.ageMs() == 0) {
            chartTruePosition(name, place);
        }
        PositionReport report = train.report(name.id(), bench.simulation().nowMs(), frontM, details);
        lastRearsM.put(name.id(), report.assumedRearM());
        logic.port().send(new VssInput.Report(report));
    }

    @When("{train} reports start of mission")
    @Step(
            meaning = "Tells the VSS logic that the train opens a new session. Its next report locates it.",
            example = "train A reports start of mission",
            needs = VSS_LOGIC)
    public void startOfMission(TrainName train) {
        logic.port().send(new VssInput.StartOfMission(train.id()));
    }

    @When("{heard-train} reports end of mission")
    @Step(
            meaning = "Tells the VSS logic that the train's session has ended.",
            example = "train A reports end of mission",
            needs = VSS_LOGIC)
    public void endOfMission(HeardTrain train) {
        logic.port().send(new VssInput.EndOfMission(train.name().id()));
    }

    @When("{train} is granted {granted-kind} to {vss-place}")
    @Step(
            meaning = "Tells the VSS logic of an authority in the train's direction. It replaces any earlier one.",
            example = "train A is granted full supervision to the end of VSS22",
            needs = VSS_LOGIC)
    public void granted(TrainName train, MovementAuthority.Kind kind, VssPlace end) {
        Heading heading = scripted(train).heading();
        double startM = lastRearsM.getOrDefault(
                train.id(), heading == Heading.UP ? 0 : layout.way().lengthM());
        logic.port()
                .send(new VssInput.Granted(new MovementAuthority(
                        train.id(), kind, heading, startM, end.positionM(layout.way(), heading))));
    }

    @When("the authority of {heard-train} is withdrawn")
    @Step(
            meaning = "Tells the VSS logic that the train's authority is no longer valid.",
            example = "the authority of train A is withdrawn",
            needs = VSS_LOGIC)
    public void withdrawn(HeardTrain train) {
        logic.port().send(new VssInput.Withdrawn(train.name().id()));
    }

    @When("{train} is unseen (at ){vss-place}")
    @Step(
            meaning = "Draws in the chart where the train's front really is. The VSS logic is not told.",
            example = "train B is unseen 300 m into VSS12",
            needs = VSS_LOGIC)
    public void unseen(TrainName train, VssPlace place) {
        chartTruePosition(train, place);
    }

    private void chartTruePosition(TrainName name, VssPlace front) {
        ScriptedTrain train = scripted(name);
        double frontM = front.positionM(layout.way(), train.heading());
        logic.truePosition(name.id(), frontM, train.heading().ahead(frontM, -train.lengthM()));
    }

    private ScriptedTrain scripted(TrainName train) {
        return trains.getOrDefault(train.id(), ScriptedTrain.STANDARD);
    }
}
