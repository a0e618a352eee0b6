package org.signalbench.steps.bench;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.signalbench.reports.text.Numbers;
import org.signalbench.steps.fixtures.Fixtures;
import org.signalbench.steps.recording.Recording;
import org.signalbench.steps.recording.TraceText;
import org.signalbench.sut.kernel.Simulation;

/** One scenario's world. Cucumber makes one for each scenario and gives it to every step class that asks. */
public final class Bench {
    private static final int MESSAGES_IN_A_FAILURE = 8;

    private final BenchSettings settings;
    private final Recording recording;
    private final Simulation simulation;
    private final Map<String, Supplier<String>> charts = new LinkedHashMap<>();
    private final Map<String, Supplier<String>> texts = new LinkedHashMap<>();

    public Bench() {
        this(BenchSettings.current(), new Recording());
    }

    Bench(BenchSettings settings, Recording recording) {
        this.settings = settings;
        this.recording = recording;
        simulation = new Simulation(settings.implementations(), recording, settings.seed());
    }

    public BenchSettings settings() {
        return settings;
    }

    /** False in the repetitions of a statistical step, which need gather nothing for charts. */
    public boolean isReported() {
        return recording.keptAtEachEnd() > 0;
    }

    public Simulation simulation() {
        return simulation;
    }

    public Recording recording() {
        return recording;
    }

    public Fixtures fixtures() {
        return settings.fixtures();
    }

    /** Asks for a chart in the report. It is drawn when the scenario has ended, passed or not. */
    public void attachChart(String name, Supplier<String> svg) {
        charts.put(name, svg);
    }

    public void attachText(String name, Supplier<String> text) {
        texts.put(name, text);
    }

    /** Lets virtual time pass until the condition holds, and returns whether it did within the limit. */
    public boolean waitUntil(Duration limit, BooleanSupplier condition) {
        return new VirtualWait(simulation, VirtualWait.WALL_CLOCK_CAP).until(limit, condition);
    }

    /** The failure to throw when what happened is not what the step expects. Either text may have several lines. */
    public Mismatch mismatch(String expected, String observed) {
        String last = TraceText.last(MESSAGES_IN_A_FAILURE, recording);
        return new Mismatch(labelled("Expected: ", expected) + labelled("Observed: ", observed)
                + "Virtual time: " + Numbers.seconds(simulation.nowMs())
                + (last.isEmpty() ? "" : "\nLast messages:\n" + last));
    }

    private static String labelled(String label, String text) {
        return label + text.replace("\n", "\n" + " ".repeat(label.length())) + "\n";
    }

    Map<String, Supplier<String>> charts() {
        return charts;
    }

    Map<String, Supplier<String>> texts() {
        return texts;
    }
}
