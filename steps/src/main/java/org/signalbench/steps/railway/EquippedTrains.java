package org.signalbench.steps.railway;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.braking.TrainFixture;
import org.signalbench.steps.field.Field;
import org.signalbench.steps.field.NewTrain;
import org.signalbench.steps.field.PlacedTrain;
import org.signalbench.steps.field.TrainSteps;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.positioning.LocatedTrains;
import org.signalbench.steps.rbc.RbcSettings;
import org.signalbench.steps.rbc.RbcSteps;
import org.signalbench.steps.track.ScenarioLayout;
import org.signalbench.steps.track.TrackPlace;
import org.signalbench.steps.track.TrainName;
import org.signalbench.steps.vss.VssSteps;
import org.signalbench.sut.atp.AtpConfig;
import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.etcs.NationalValues;
import org.signalbench.sut.etcs.TrainData;
import org.signalbench.sut.hardware.Train;
import org.signalbench.sut.onboard.DriverOutput;
import org.signalbench.sut.railway.EquippedTrain;
import org.signalbench.sut.railway.MissionTrain;
import org.signalbench.sut.railway.SupervisedTrain;
import org.signalbench.sut.railway.Trackside;

/** The trains that carry an on-board, an ATP and a localisation unit, and the steps that place and wake them. */
public final class EquippedTrains {
    /** What the steps about such a train's equipment {@code need}. */
    static final String AWAKE = "a train that has woken";

    private final Bench bench;
    private final ScenarioLayout layout;
    private final Field field;
    private final TrainSteps placing;
    private final Railway railway;
    private final LinesideSteps lineside;
    private final RbcSettings rbc;
    private final LocatedTrains located;
    private final Map<TrainName, TrainData> types = new HashMap<>();
    private final Map<TrainName, DriverOutput.LevelAndMode> shown = new HashMap<>();

    public EquippedTrains(
            Bench bench,
            ScenarioLayout layout,
            Field field,
            TrainSteps placing,
            Railway railway,
            LinesideSteps lineside,
            RbcSettings rbc,
            LocatedTrains located) {
        this.bench = bench;
        this.layout = layout;
        this.field = field;
        this.placing = placing;
        this.railway = railway;
        this.lineside = lineside;
        this.rbc = rbc;
        this.located = located;
    }

    @Given("{new-train} of the type {train-data} is placed {track-place}")
    @Step(
            meaning =
                    "Puts a standing train on the track, with the length and the real brakes of the fixture. It carries"
                            + " an on-board, an ATP and a localisation unit, which are off until it wakes.",
            example = "train A of the type \"reference\" is placed at 300 m",
            needs = ScenarioLayout.LAYOUT,
            provides = {Field.TRAIN, Field.DETECTION},
            excludes = {VssSteps.VSS_ALONE, RbcSteps.RBC_ALONE})
    public void place(NewTrain train, TrainFixture type, TrackPlace place) {
        placing.place(train.name(), type.data().braking().lengthM(), type.performance(), place);
        types.put(train.name(), type.data());
    }

    @When("{placed-train} wakes in level {level}")
    @Step(
            meaning =
                    "The driver opens the desk, and answers start-up and data entry, each question after 1 s. The train"
                            + " stands until the driver is told to drive. After its mission it can wake again, at either end.",
            example = "train A wakes in level 3",
            needs = Railway.RAILWAY,
            provides = {AWAKE, LocatedTrains.LOCALISATION})
    public void wake(PlacedTrain placed, Level level) {
        TrainName name = placed.name();
        TrainData data = types.get(name);
        if (data == null) {
            throw new Inconclusive(name + " has no on-board. Place it with a type: " + name
                    + " of the type \"reference\" is placed at 300 m");
        }
        MissionTrain before = railway.find(placed).orElse(null);
        if (before != null && !(before instanceof EquippedTrain)) {
            throw new Inconclusive(name + " must wake before any step about its radio or its mission.");
        }
        if (before != null && before.isOnMission()) {
            throw new Inconclusive(name + " is awake already. End its mission first.");
        }
        if (before instanceof EquippedTrain old && old.supervised().isBrakedByAtp()) {
            throw new Inconclusive("The ATP's brake holds " + name + ". Reset the ATP before the train wakes again.");
        }
        TrainData asItIs = data.withLength(field.train(name).lengthM());
        bench.simulation()
                .perform(() -> equip(
                                placed,
                                new EquippedTrain.Equipment(asItIs, NationalValues.STANDARD, level, AtpConfig.STANDARD))
                        .wake());
    }

    private EquippedTrain equip(PlacedTrain placed, EquippedTrain.Equipment equipment) {
        TrainName name = placed.name();
        Railway.Running running = railway.running();
        Trackside trackside = running.trackside();
        Train real = field.train(name);
        EquippedTrain train = new EquippedTrain(
                bench.simulation(),
                real,
                equipment,
                new EquippedTrain.Surroundings(
                        layout.track(),
                        field.fleet(),
                        field.detection(),
                        trackside,
                        lineside.lineside(rbc.lineSpeed().kmh()),
                        running.basis()));
        if (railway.find(placed).orElse(null) instanceof EquippedTrain old) {
            train.replace(old);
        }
        SupervisedTrain supervised = train.supervised();
        supervised.locateBy(located.equip(name, supervised.sensors(), trackside.wayOf(name.id()), train.heading()));
        trackside.onDiversion((id, way) -> {
            if (id.equals(name.id()) && train.equals(railway.find(placed).orElse(null))) {
                located.divert(name, way, train.heading());
            }
        });
        train.onboard().watch(output -> {
            if (output.message() instanceof DriverOutput.LevelAndMode state) {
                shown.put(name, state);
            }
        });
        running.journeys().follow(real, train);
        railway.add(placed, train);
        placing.setDeskOpen(name, true);
        return train;
    }

    EquippedTrain get(PlacedTrain train) {
        if (railway.find(train).orElse(null) instanceof EquippedTrain equipped) {
            return equipped;
        }
        throw new Inconclusive("This step needs " + train.name() + " to have woken, and it has not.");
    }

    /** Empty until the on-board has shown anything. */
    Optional<DriverOutput.LevelAndMode> shownIn(PlacedTrain train) {
        get(train);
        return Optional.ofNullable(shown.get(train.name()));
    }
}
