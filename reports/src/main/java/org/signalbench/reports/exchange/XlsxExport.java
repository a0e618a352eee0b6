package org.signalbench.reports.exchange;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.signalbench.reports.evidence.StoredRun;
import org.signalbench.reports.input.BadInput;

/** A workbook of requirements, scenarios and the run. Every cell is a string, so none can become a formula. */
public final class XlsxExport {
    private static final int MAX_CELL_LENGTH = 32_767;

    private XlsxExport() {}

    public static void write(StoredRun run, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "Signalbench", "1.0")) {
            fill(
                    workbook.newWorksheet("Requirements"),
                    requirements(run),
                    Column.ALL.stream().map(Column::width).toList());
            fill(workbook.newWorksheet("Scenarios"), scenarios(run), List.of(60, 13, 30, 45, 70));
            List<List<String>> facts = new ArrayList<>(List.of(List.of("Fact", "Value")));
            run.facts().forEach((name, value) -> facts.add(List.of(name, value)));
            fill(workbook.newWorksheet("Run"), facts, List.of(22, 90));
        }
    }

    private static List<List<String>> requirements(StoredRun run) {
        List<List<String>> rows =
                new ArrayList<>(List.of(Column.ALL.stream().map(Column::inSheet).toList()));
        for (StoredRun.Entry entry : run.requirements()) {
            List<String> cells =
                    Column.ALL.stream().map(column -> column.of(entry)).toList();
            if (cells.stream().anyMatch(cell -> cell.length() > MAX_CELL_LENGTH)) {
                throw new BadInput(
                        entry.requirement().place(),
                        entry.requirement().id() + " has a text that is too long for a spreadsheet's cell",
                        "Export as .reqif instead.");
            }
            rows.add(cells);
        }
        return rows;
    }

    private static List<List<String>> scenarios(StoredRun run) {
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("Scenario", "Verdict", "Covers", "Place", "Message")));
        for (StoredRun.Scenario scenario : run.scenarios()) {
            rows.add(List.of(
                    scenario.title(),
                    scenario.verdict().key(),
                    String.join("; ", scenario.requirements()),
                    scenario.file() + ":" + scenario.line(),
                    Objects.requireNonNullElse(scenario.last().message(), "")));
        }
        return rows;
    }

    private static void fill(Worksheet sheet, List<List<String>> rows, List<Integer> widths) {
        for (int column = 0; column < widths.size(); column++) {
            sheet.width(column, widths.get(column));
            for (int row = 0; row < rows.size(); row++) {
                String cell = rows.get(row).get(column);
                String fitting = cell.length() > MAX_CELL_LENGTH ? cell.substring(0, MAX_CELL_LENGTH - 1) + "…" : cell;
                // Excel reads _x0041_ as the letter A, unless its first underscore is itself escaped.
                sheet.value(row, column, fitting.replaceAll("_(?=x[0-9A-Fa-f]{4}_)", "_x005F_"));
            }
        }
        sheet.range(0, 0, rows.size() - 1, widths.size() - 1)
                .style()
                .verticalAlignment("top")
                .wrapText(true)
                .format("@")
                .set();
        sheet.range(0, 0, 0, widths.size() - 1).style().bold().set();
        sheet.freezePane(0, 1);
    }
}
