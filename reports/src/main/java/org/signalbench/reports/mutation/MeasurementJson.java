package org.signalbench.reports.mutation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.signalbench.reports.input.DataFile;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Node;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.result.Verdict;
import org.signalbench.reports.text.Json;

/** A measurement as a file. */
public final class MeasurementJson {
    private static final int FORMAT = 1;

    private MeasurementJson() {}

    public static void write(Measurement measurement, Path file) throws IOException {
        Json.write(
                Json.object()
                        .with("format", FORMAT)
                        .with("scope", measurement.scope())
                        .with("narrowing", measurement.isPartial() ? measurement.narrowing() : null)
                        .with("fingerprint", measurement.fingerprint())
                        .with("scenarios", measurement.scenarios())
                        .with(
                                "subsystems",
                                measurement.bySubsystem().stream()
                                        .map(MeasurementJson::fields)
                                        .toList())
                        .with("count_limit", measurement.countLimit())
                        .with(
                                "requirements",
                                measurement.requirements().stream()
                                        .map(strength -> Json.object()
                                                .with("id", strength.id())
                                                .with("caption", strength.caption())
                                                .with("caught", strength.caught())
                                                .with("by_check", strength.byCheck()))
                                        .toList())
                        .with("list_problems", measurement.listProblems())
                        .with(
                                "faults",
                                measurement.findings().stream()
                                        .map(MeasurementJson::fields)
                                        .toList()),
                file);
    }

    /** Throws {@code BadInput} for a file that {@link #write} did not write. */
    public static Measurement read(InputFile file) {
        Problems problems = new Problems();
        Node root = DataFile.readJson(file, problems);
        root.get("format").wholeNumber(FORMAT, FORMAT);
        Measurement measurement = new Measurement(
                root.get("scope").text(),
                root.find("narrowing").map(Node::text).orElse(""),
                root.get("fingerprint").text(),
                count(root, "scenarios"),
                root.get("faults").items().stream()
                        .map(MeasurementJson::finding)
                        .toList(),
                count(root, "count_limit"),
                root.items("requirements").stream()
                        .map(node -> new Measurement.Strength(
                                node.get("id").text(),
                                node.get("caption").text(),
                                count(node, "caught"),
                                count(node, "by_check")))
                        .toList(),
                root.items("list_problems").stream().map(Node::text).toList());
        problems.throwIfAny();
        return measurement;
    }

    private static Json.Fields fields(Figures figures) {
        Json.Fields fields = Json.object()
                .with("name", figures.name())
                .with("faults", figures.findings().size());
        for (Fate fate : Fate.values()) {
            fields.with(fate.key(), figures.count(fate));
        }
        return fields.with("equivalent", figures.equivalent());
    }

    private static Json.Fields fields(Finding finding) {
        Fault fault = finding.fault();
        Finding.Catch caught = finding.caughtBy();
        return Json.object()
                .with("subsystem", finding.subsystem())
                .with("file", fault.file())
                .with("line", fault.line())
                .with("method", fault.method())
                .with("code", fault.code())
                .with("change", fault.change())
                .with("occurrence", fault.occurrence())
                .with("fate", finding.fate().key())
                .with(
                        "caught_by",
                        caught == null
                                ? null
                                : Json.object()
                                        .with("scenario", caught.scenario())
                                        .with("verdict", caught.verdict().key()))
                .with("equivalence", finding.equivalence());
    }

    private static Finding finding(Node node) {
        Fault.Key key = Fault.Key.read(node);
        return new Finding(
                node.get("subsystem").text(),
                new Fault(key.file(), count(node, "line"), key.method(), key.code(), key.change(), key.occurrence()),
                node.get("fate").oneOf(List.of(Fate.values()), Fate::key),
                node.find("caught_by")
                        .map(by -> new Finding.Catch(
                                by.get("scenario").text(),
                                by.get("verdict").oneOf(List.of(Verdict.values()), Verdict::key)))
                        .orElse(null),
                node.find("equivalence").map(Node::text).orElse(null));
    }

    private static int count(Node node, String field) {
        return (int) node.get(field).wholeNumber(0, Integer.MAX_VALUE);
    }
}
