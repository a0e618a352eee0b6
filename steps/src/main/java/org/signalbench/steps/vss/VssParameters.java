package org.signalbench.steps.vss;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.DataTableType;
import io.cucumber.java.ParameterType;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.signalbench.reports.text.Numbers;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Parameter;
import org.signalbench.steps.language.Words;
import org.signalbench.steps.track.TrainName;
import org.signalbench.sut.etcs.VssState;
import org.signalbench.sut.vss.VssSettings;

/** The values and tables that VSS steps take. */
public final class VssParameters {
    public static final List<String> TRANSITIONS = List.of(
            "#1A", "#1B", "#1C", "#1D", "#1E", "#1F", "#2A", "#3A", "#4A", "#4B", "#5A", "#6A", "#7A", "#8A", "#8B",
            "#8C", "#9A", "#10A", "#10B", "#11A", "#11B", "#12A", "#12B");

    private final Bench bench;

    public VssParameters(Bench bench) {
        this.bench = bench;
    }

    @ParameterType(name = "vss-settings", value = Words.QUOTED)
    @Parameter("The name of a file in fixtures/vss/, in quotes and without its ending")
    public VssSettings settings(String name) {
        return bench.fixtures().get(VssSettingsFile.KIND, name);
    }

    @ParameterType(name = "vss-timer", value = TimerName.PATTERN)
    @Parameter("mute timer (else 30 s), wait integrity timer (1 min), shadow A timer (10 s), shadow B timer (10 s),"
            + " disconnect propagation timer (5 min), ghost train propagation timer (3 min) or integrity loss"
            + " propagation timer (10 min). A propagation timer may name its VSS or TTD: ghost train propagation"
            + " timer of TTD10")
    public TimerName timer(String text) {
        return TimerName.parse(text);
    }

    @ParameterType(name = "vss-state", value = "free|occupied|ambiguous|unknown")
    @Parameter("free, occupied, ambiguous or unknown")
    public VssState state(String word) {
        return VssState.valueOf(word.toUpperCase(Locale.ROOT));
    }

    @ParameterType(name = "vss-transition", value = "#\\S+")
    @Parameter("One of the 23 transitions of Hybrid Level 3, from #1A to #12B")
    public String transition(String label) {
        return Words.choose(label, TRANSITIONS, name -> name, "a transition");
    }

    @ParameterType(name = "vss-place", value = VssPlace.PATTERN)
    @Parameter("A position, seen in the train's direction: 150 m into VSS22, 50 m before VSS11, 1 km beyond VSS33, or"
            + " the end of VSS22")
    public VssPlace place(String text) {
        return VssPlace.parse(text);
    }

    @ParameterType(name = "report-details", value = ".+")
    @Parameter(ReportDetails.HELP)
    public ReportDetails details(String text) {
        return ReportDetails.parse(text);
    }

    @DataTableType
    public SectionRow sectionRow(DataTable table) {
        List<List<String>> rows = rows(table, 2, "Give a row of VSS names, and a row of states under it.");
        return SectionRow.of(rows.get(0), rows.get(1));
    }

    @DataTableType
    public StartingTable startingTable(DataTable table) {
        return StartingTable.of(
                rows(table, 3, "Give a row of VSS names, a row of states and, for trains, a third row."));
    }

    private static List<List<String>> rows(DataTable table, int atMost, String remedy) {
        if (table.height() < 2 || table.height() > atMost) {
            throw new BadValue("the table has " + Numbers.count(table.height(), "row"), remedy);
        }
        return table.cells().stream()
                .map(row -> row.stream()
                        .map(cell -> Objects.requireNonNullElse(cell, ""))
                        .toList())
                .toList();
    }

    @ParameterType(name = "heard-train", value = TrainName.PATTERN)
    @Parameter("A train that an earlier step has told the VSS logic about, such as train A")
    public HeardTrain heardTrain(String id) {
        return new HeardTrain(new TrainName(id));
    }
}
