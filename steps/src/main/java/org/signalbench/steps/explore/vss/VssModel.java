package org.signalbench.steps.explore.vss;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.signalbench.reports.text.Numbers;
import org.signalbench.steps.explore.search.Line;
import org.signalbench.steps.explore.search.Model;
import org.signalbench.steps.explore.search.Probe;
import org.signalbench.steps.explore.search.Property;
import org.signalbench.steps.explore.search.Traffic;
import org.signalbench.steps.explore.search.Variable;
import org.signalbench.steps.explore.search.World;
import org.signalbench.steps.track.LayoutFixture;
import org.signalbench.steps.vss.VssParameters;
import org.signalbench.sut.etcs.VssState;
import org.signalbench.sut.kernel.Explorable;
import org.signalbench.sut.kernel.Implementations;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Stretch;
import org.signalbench.sut.track.Way;
import org.signalbench.sut.vss.StartingState;
import org.signalbench.sut.vss.Vss;
import org.signalbench.sut.vss.VssConfig;
import org.signalbench.sut.vss.VssInput;
import org.signalbench.sut.vss.VssOutput;
import org.signalbench.sut.vss.VssSettings;

/** The VSS logic of a line, compared with where the vehicles really are. */
public final class VssModel implements Model {
    /** The settings that are searched, and the fixture that they come from but for single timers. */
    public record Settings(VssSettings searched, Optional<String> fixtureName, VssSettings fixture) {}

    private static final long TICK_WITHOUT_TIMERS_MS = 1_000;

    private final World world = new World();
    private final String layoutName;
    private final Way way;
    private final Settings settings;
    private final Traffic traffic;
    private final long tickMs;
    private final Messenger messenger;
    private final Operation line;

    public VssModel(
            Implementations implementations,
            String layoutName,
            LayoutFixture layout,
            Settings settings,
            Traffic traffic) {
        this.layoutName = layoutName;
        this.settings = settings;
        this.traffic = traffic;
        way = layout.way();
        long commonMs = World.tickMs(timersMs());
        tickMs = commonMs == 0 ? TICK_WITHOUT_TIMERS_MS : commonMs;
        Function<StartingState, Explorable<VssInput, VssOutput, Object>> started = start ->
                Probe.start(implementations, Vss.TYPE, new VssConfig(layout.layout(), settings.searched(), start));
        Probe<VssInput, VssOutput> probe = new Probe<>(world, started.apply(startWith(List.of(), 0)), this::effectOf);
        messenger = new Messenger(world, way, probe);
        line = new Operation(world, way, messenger, traffic);
        line.allowMoves(traffic.faults(), tickMs, probe.time(tickMs));
        world.markHome();
        // A train that enters is ambiguous until it leaves a TTD, so on a short line only these are ever integer.
        probe.become(started.apply(startWith(line.lineUp(), messenger.trainLengthM)));
    }

    private LongStream timersMs() {
        return settings.searched().timers().stream().mapToLong(VssSettings.TimerValue::durationMs);
    }

    private StartingState startWith(List<String> trains, double lengthM) {
        Map<String, VssState> sections = new HashMap<>();
        List<String> freeTtds =
                new ArrayList<>(way.ttds().all().stream().map(Stretch::id).toList());
        List<StartingState.KnownTrain> known = new ArrayList<>();
        for (int vss = 0; vss < way.vss().size(); vss++) {
            sections.put(id(vss), vss < trains.size() ? VssState.OCCUPIED : VssState.FREE);
            if (vss < trains.size()) {
                freeTtds.remove(way.ttds().get(way.ttdOf(vss)).id());
                known.add(new StartingState.KnownTrain(trains.get(vss), Heading.UP, id(vss), id(vss), lengthM));
            }
        }
        return new StartingState(sections, freeTtds, known);
    }

    private String id(int vss) {
        return way.vss().get(vss).id();
    }

    private Runnable effectOf(VssOutput output) {
        if (output instanceof VssOutput.Section section) {
            Variable shown = line.sections[way.vss().indexOf(section.vss())];
            VssState state = section.state();
            return () -> {
                world.noteAction();
                shown.set(state);
            };
        }
        Vehicle train =
                line.trains.get(((VssOutput.Disconnected) output).train().charAt(0) - 'A');
        return () -> train.silenced.set(true);
    }

    @Override
    public void judge() {
        for (int vss = 0; vss < line.sections.length; vss++) {
            if (line.isFree(vss)) {
                judgeFree(vss);
            } else if (settings.searched().usesTtd() && !line.showsOccupied(way.ttdOf(vss))) {
                String id = id(vss);
                world.violate(
                        Property.NOT_FREED,
                        () -> id + " is not free, though its TTD is",
                        () -> List.of(Line.then(id + " is free")));
            }
        }
    }

    private void judgeFree(int vss) {
        Supplier<List<Line>> check = () -> List.of(Line.then(id(vss) + " is not free"));
        for (Vehicle train : line.trains) {
            if (Vehicle.covers(train.place(), vss)) {
                Supplier<String> detail = () -> "train " + train.name + " is really on " + id(vss) + ", which is free";
                world.violate(Property.TRAIN_ON_A_FREE_VSS, detail, check);
                if (!train.reserves(vss)) {
                    world.violate(
                            Property.UNPROTECTED, () -> detail.get() + " and can be given to another train", check);
                }
            }
        }
        if (line.hasWagonOn(vss) && !line.isWagonProtectedOn(vss)) {
            world.violate(
                    Property.UNPROTECTED,
                    () -> "a wagon stands on " + id(vss) + ", which is free and can be given to a train",
                    check);
        }
    }

    @Override
    public World world() {
        return world;
    }

    @Override
    public List<String> bounds() {
        return List.of(
                "the main way of layout \"" + layoutName + "\": "
                        + Numbers.count(way.vss().size(), "VSS") + ", "
                        + Numbers.count(way.ttds().size(), "TTD"),
                Numbers.count(traffic.trains(), "train")
                        + " heading up, each on one or two VSSs and within its authority; reports and TTDs are exact and at once",
                traffic.faults()
                        ? "any train may fall silent, lose its integrity, end its mission or go on sight; one lost wagon and one TTD stuck at occupied"
                        : "train " + line.trains.get(traffic.trains() - 1).name
                                + " may fall silent, and the foremost train may go on sight; no other faults",
                settings.fixtureName()
                                .map(name -> "settings \"" + name + "\"; ")
                                .orElse("") + "timers of up to "
                        + Line.duration(timersMs().max().orElse(0)) + "; time passes in steps of "
                        + Line.duration(tickMs));
    }

    @Override
    public List<String> rules() {
        return VssParameters.TRANSITIONS;
    }

    @Override
    public List<Line> setUp() {
        List<Line> lines = new ArrayList<>(List.of(Line.given("the layout \"" + layoutName + "\"")));
        settings.fixtureName().ifPresent(name -> lines.add(Line.given("the VSS settings \"" + name + "\"")));
        for (VssSettings.TimerValue value : settings.searched().timers()) {
            if (!settings.fixture().timers().contains(value)) {
                lines.add(Line.given(
                        "the " + value.timer().title() + (value.place() == null ? "" : " of " + value.place()) + " is "
                                + Line.duration(value.durationMs())));
            }
        }
        List<String> trains = line.linedUp().stream()
                .map(train -> "train " + train.name + " of " + Numbers.exact(messenger.trainLengthM) + " m")
                .toList();
        List<List<String>> table = List.of(
                IntStream.range(0, trains.size()).mapToObj(this::id).toList(),
                Collections.nCopies(trains.size(), "occupied"),
                trains);
        lines.add(new Line.Sentence("Given", "the VSS logic starts with", table));
        return lines;
    }

    @Override
    public List<Line> wayHome() {
        List<Line> lines = new ArrayList<>();
        line.trains.forEach(train -> lines.add(Line.when("train " + train.name + " reports end of mission")));
        way.ttds().all().forEach(ttd -> lines.add(Line.when(ttd.id() + " reports free")));
        way.vss().all().forEach(vss -> lines.add(Line.then(vss.id() + " is free")));
        return lines;
    }
}
