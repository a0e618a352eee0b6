package org.signalbench.steps.positioning;

import io.cucumber.java.en.Given;
import java.util.HashMap;
import java.util.Map;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.monitors.Alarms;
import org.signalbench.steps.monitors.IntervalMonitor;
import org.signalbench.steps.onboard.RunningTrainSteps;
import org.signalbench.steps.track.ScenarioLayout;
import org.signalbench.steps.track.TrainName;
import org.signalbench.sut.hardware.Odometer;
import org.signalbench.sut.hardware.Sensors;
import org.signalbench.sut.railway.Localisation;
import org.signalbench.sut.railway.SupervisedTrain;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Way;

/** The trains of one scenario that have a localisation unit. */
public final class LocatedTrains {
    /** What the steps about positioning {@code need}. */
    public static final String LOCALISATION = "a train that finds its position";

    private static final int TRAINS_CHARTED = 4;

    private final Bench bench;
    private final ScenarioLayout layout;
    private final LineSurvey survey;
    private final Alarms alarms;
    private final RunningTrainSteps running;
    private final Map<WhichTrain, LocatedTrain> trains = new HashMap<>();

    public LocatedTrains(
            Bench bench, ScenarioLayout layout, LineSurvey survey, Alarms alarms, RunningTrainSteps running) {
        this.bench = bench;
        this.layout = layout;
        this.survey = survey;
        this.alarms = alarms;
        this.running = running;
    }

    @Given("the train finds its position by balises and GNSS")
    @Step(
            meaning = "Starts a localisation unit on the running train. The on-board supervises by its estimate and"
                    + " interval, and a monitor compares them with the truth.",
            example = "the train finds its position by balises and GNSS",
            needs = RunningTrainSteps.RUNNING,
            starts = "the running train's localisation unit",
            provides = LOCALISATION)
    public void locateRunningTrain() {
        SupervisedTrain train = running.train();
        Course course = layout.named()
                .<Course>map(named -> new WayCourse(named.way(), named.way(), Heading.UP))
                .orElse(Course.PLAIN);
        train.locateBy(equip(WhichTrain.THE_TRAIN, "positioning", train.sensors(), course));
        bench.simulation().perform(train::moved);
    }

    /**
     * Starts a unit with the scenario's balises and environments, under the monitor, in place of any that the train
     * had. The sensors count in {@link Way#travelM}. The caller has the unit follow the train in each cycle.
     */
    public Localisation equip(TrainName name, Sensors sensors, Way way, Heading heading) {
        return equip(
                new WhichTrain(name.toString()),
                "positioning " + name.id(),
                sensors,
                new WayCourse(layout.way(), way, heading));
    }

    /** For a train whose way now turns off ahead of it. */
    public void divert(TrainName name, Way way, Heading heading) {
        Course course = new WayCourse(layout.way(), way, heading);
        get(new WhichTrain(name.toString())).divert(course, survey.along(course));
    }

    private Localisation equip(WhichTrain which, String party, Sensors sensors, Course course) {
        Localisation unit =
                new Localisation(bench.simulation(), party, sensors, survey.along(course), survey.accuracies());
        LocatedTrain train = new LocatedTrain(unit, course);
        trains.put(which, train);
        if (bench.isReported() && trains.size() <= TRAINS_CHARTED) {
            bench.attachChart("Position error of " + which, new ErrorChart(which, train)::toSvg);
        }
        IntervalMonitor.watch(alarms, which.words(), unit, course::shownM);
        return unit;
    }

    /** The running train has one even without a localisation unit. */
    Odometer odometerOf(WhichTrain which) {
        return which.equals(WhichTrain.THE_TRAIN)
                ? running.train().odometer()
                : get(which).unit().sensors().odometer();
    }

    LocatedTrain get(WhichTrain which) {
        LocatedTrain train = trains.get(which);
        if (train == null) {
            throw new Inconclusive("No step has said that " + which + " finds its position by balises and GNSS.");
        }
        return train;
    }
}
