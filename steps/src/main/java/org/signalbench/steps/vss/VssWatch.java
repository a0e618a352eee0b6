package org.signalbench.steps.vss;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.recording.Timeline;
import org.signalbench.steps.track.ScenarioLayout;
import org.signalbench.steps.track.TrainName;
import org.signalbench.sut.kernel.Port;
import org.signalbench.sut.track.Layout;
import org.signalbench.sut.vss.StartingState;
import org.signalbench.sut.vss.Vss;
import org.signalbench.sut.vss.VssConfig;
import org.signalbench.sut.vss.VssInput;
import org.signalbench.sut.vss.VssOutput;
import org.signalbench.sut.vss.VssSettings;

/** One scenario's VSS logic, whether the steps or moving trains give it its inputs. */
public final class VssWatch {
    /** What a step {@code starts} that calls {@link #start}, and what the checks need. */
    public static final String VSS_LOGIC = "the VSS logic";

    static final String PARTY = "VSS logic";

    private final Bench bench;
    private final ScenarioLayout layout;
    private final SectionLog log = new SectionLog();
    private final TruePositions truth = new TruePositions();
    private final List<TrainName> disconnections = new ArrayList<>();
    private VssSettings settings = VssSettings.STANDARD;
    private final List<VssSettings.TimerValue> timers = new ArrayList<>();
    private @Nullable Port<VssInput, VssOutput> port;

    public VssWatch(Bench bench, ScenarioLayout layout) {
        this.bench = bench;
        this.layout = layout;
    }

    void use(VssSettings named) {
        settings = named;
    }

    void set(VssSettings.TimerValue timer) {
        timers.add(timer);
    }

    /** The settings before any step has changed a timer. */
    public VssSettings fixture() {
        return settings;
    }

    /** A timer that a step has set beats the fixture's, whichever came first. */
    public VssSettings settings() {
        VssSettings all = settings;
        for (VssSettings.TimerValue timer : timers) {
            all = VssSettingsFile.with(all, timer);
        }
        return all;
    }

    /** Starts the logic with the scenario's settings, asks it for every state, and attaches the chart. */
    public Port<VssInput, VssOutput> start(StartingState start) {
        VssConfig config = new VssConfig(layout.layout(), settings(), start);
        port = bench.simulation().start(Vss.TYPE, PARTY, config);
        port.watch(log::add);
        port.watch(output -> {
            if (output.message() instanceof VssOutput.Disconnected lost) {
                disconnections.add(new TrainName(lost.train()));
            }
        });
        port.send(new VssInput.StatusRequest());
        log.startAfresh();
        bench.recording().keepForChart(PARTY);
        bench.attachChart("VSS time chart", () -> {
            Timeline timeline =
                    Timeline.of(bench.recording(), PARTY, bench.simulation().nowMs());
            return new VssChart(
                            layout.way(), start, timeline, bench.simulation().nowMs())
                    .with(truth)
                    .toSvg();
        });
        return port();
    }

    /** Starts a further logic, for a section off the main way. Checks see its states, and the chart does not. */
    public Port<VssInput, VssOutput> startFor(Layout section) {
        Port<VssInput, VssOutput> further = bench.simulation()
                .start(
                        Vss.TYPE,
                        PARTY + " " + section.name(),
                        new VssConfig(section, settings(), StartingState.NOTHING_KNOWN));
        further.watch(log::add);
        further.send(new VssInput.StatusRequest());
        return further;
    }

    /** Tells the chart where a train really is now, in metres along the main way. An end that is off it is NaN. */
    public void truePosition(String train, double frontM, double rearM) {
        truth.add(train, bench.simulation().nowMs(), frontM, rearM);
    }

    Port<VssInput, VssOutput> port() {
        if (port == null) {
            throw new Inconclusive("The VSS logic has not been started.");
        }
        return port;
    }

    /** The trains that the logic has declared disconnected since this was last asked. */
    List<TrainName> takeDisconnections() {
        List<TrainName> trains = List.copyOf(disconnections);
        disconnections.clear();
        return trains;
    }

    SectionLog log() {
        return log;
    }
}
