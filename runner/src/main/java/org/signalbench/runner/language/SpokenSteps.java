package org.signalbench.runner.language;

import io.cucumber.messages.types.PickleStep;
import io.cucumber.messages.types.PickleStepArgument;
import io.cucumber.messages.types.PickleTable;
import io.cucumber.messages.types.PickleTableCell;
import io.cucumber.messages.types.PickleTableRow;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.signalbench.steps.bench.BenchSettings;
import org.signalbench.steps.bench.Script;
import org.signalbench.steps.explore.search.Line;

/** Reads steps that a program has worded, as the check before a run reads those of a file. */
public final class SpokenSteps {
    private final StepLanguage language = new StepLanguage(TeamCode.NONE);
    private final StepReader reader = new StepReader(language);
    private final BenchSettings settings;
    private final Map<Line.Sentence, Script.Call> known = new HashMap<>();

    public SpokenSteps(BenchSettings settings) {
        this.settings = settings;
    }

    /** Throws what is wrong with the step. */
    public synchronized Script.Call read(Line.Sentence step) {
        if (!known.containsKey(step)) {
            language.withBench(settings, () -> known.put(step, call(step)));
        }
        return Objects.requireNonNull(known.get(step));
    }

    private Script.Call call(Line.Sentence step) {
        List<PickleTableRow> rows = step.table().stream()
                .map(row -> new PickleTableRow(
                        row.stream().map(PickleTableCell::new).toList()))
                .toList();
        PickleStepArgument table = rows.isEmpty() ? null : new PickleStepArgument(null, new PickleTable(rows));
        StepReader.Reading reading = reader.read(new PickleStep(table, List.of(), "", null, step.text()));
        if (reading.refusal() != null) {
            throw reading.refusal();
        }
        return new Script.Call(
                Objects.requireNonNull(reading.definition()).method,
                reading.arguments(),
                step.text(),
                step.keyword().equals("Given"));
    }
}
