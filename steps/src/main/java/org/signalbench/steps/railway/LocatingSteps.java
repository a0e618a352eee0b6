package org.signalbench.steps.railway;

import io.cucumber.java.en.Given;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.field.Field;
import org.signalbench.steps.field.PlacedTrain;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.positioning.LocatedTrains;
import org.signalbench.steps.track.ScenarioLayout;
import org.signalbench.steps.track.TrainName;
import org.signalbench.sut.hardware.Balises;
import org.signalbench.sut.hardware.Sensors;
import org.signalbench.sut.hardware.Train;
import org.signalbench.sut.railway.Localisation;
import org.signalbench.sut.railway.ReportingTrain;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Way;

/** Gives a train on the layout a localisation unit. */
public final class LocatingSteps {
    private final Bench bench;
    private final ScenarioLayout layout;
    private final Field field;
    private final LocatedTrains located;
    private final Map<TrainName, Localisation> units = new HashMap<>();
    private final Map<TrainName, ReportingTrain> reporting = new HashMap<>();

    public LocatingSteps(Bench bench, ScenarioLayout layout, Field field, LocatedTrains located) {
        this.bench = bench;
        this.layout = layout;
        this.field = field;
        this.located = located;
    }

    @Given("{placed-train} finds its position by balises and GNSS")
    @Step(
            meaning = "Starts a localisation unit on a train on the main way. The train's position reports carry its"
                    + " estimate and interval, and a monitor compares them with the truth.",
            example = "train A finds its position by balises and GNSS",
            needs = ScenarioLayout.LAYOUT,
            provides = LocatedTrains.LOCALISATION)
    public void locate(PlacedTrain placed) {
        TrainName name = placed.name();
        Train train = field.train(name);
        Way way = layout.way();
        Heading heading = way.headingOf(train.front())
                .orElseThrow(() -> new Inconclusive(name + " is not on the main way, along which positions count."));
        double frontM = way.travelM(way.positionOf(train.front()).orElseThrow(), heading);
        Sensors sensors = new Sensors(bench.simulation(), train, new Balises(), frontM, 0);
        Localisation unit = located.equip(name, sensors, way, heading);
        unit.afterMeasuring(() -> {
            if (way.headingOf(train.front()).orElse(heading) != heading) {
                throw new Inconclusive(name + " has changed ends, and a localisation unit serves one direction."
                        + " Say again that it finds its position, before time passes.");
            }
        });
        if (units.put(name, unit) == null) {
            field.fleet().afterMove(() -> followUnlessReporting(name));
        }
        followUnlessReporting(name);
        join(name);
    }

    /** The train's reports carry the estimates of its unit, whichever of the two comes first. */
    void reportsThrough(TrainName name, ReportingTrain train) {
        reporting.put(name, train);
        join(name);
    }

    private void join(TrainName name) {
        ReportingTrain train = reporting.get(name);
        Localisation unit = units.get(name);
        if (train != null && unit != null) {
            train.locateBy(unit);
        }
    }

    // A reporting train moves its unit itself, just before it reports.
    private void followUnlessReporting(TrainName name) {
        if (!reporting.containsKey(name)) {
            Objects.requireNonNull(units.get(name)).follow();
        }
    }
}
