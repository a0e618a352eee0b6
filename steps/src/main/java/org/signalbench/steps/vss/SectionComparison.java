package org.signalbench.steps.vss;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.signalbench.reports.text.TextTable;
import org.signalbench.sut.etcs.VssState;
import org.signalbench.sut.track.Stretch;
import org.signalbench.sut.track.Way;

/** Expected and observed states in two rows, with a mark under each difference. */
final class SectionComparison {
    /** A longer line is cut down to the VSSs that the step names. */
    private static final int WHOLE_LINE_UP_TO = 12;

    private SectionComparison() {}

    static String of(Way way, Map<String, VssState> expected, Map<String, VssState> observed) {
        Stream<String> onTheWay = way.vss().all().stream()
                .map(Stretch::id)
                .filter(vss -> way.vss().size() <= WHOLE_LINE_UP_TO || expected.containsKey(vss));
        List<String> columns =
                Stream.concat(onTheWay, expected.keySet().stream()).distinct().toList();
        return TextTable.of(List.of(
                row("", columns, vss -> vss),
                row("expected", columns, vss -> Objects.toString(expected.get(vss), "-")),
                row("observed", columns, vss -> observed(observed, vss)),
                row(
                        "",
                        columns,
                        vss -> expected.containsKey(vss) && expected.get(vss) != observed.get(vss) ? "^^^" : "")));
    }

    static String observed(Map<String, VssState> states, String vss) {
        return Objects.toString(states.get(vss), "not reported");
    }

    private static List<String> row(String label, List<String> columns, UnaryOperator<String> cell) {
        return Stream.concat(Stream.of(label), columns.stream().map(cell)).toList();
    }
}
