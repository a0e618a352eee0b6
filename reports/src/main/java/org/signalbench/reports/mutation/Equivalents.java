package org.signalbench.reports.mutation;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.input.DataFile;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Node;
import org.signalbench.reports.input.Place;
import org.signalbench.reports.input.Problems;

/** The list of faults that change nothing which a scenario could see, each with its reason. */
public final class Equivalents {
    private record Entry(Place place, String reason) {}

    private final Map<Fault.Key, Entry> entries = new LinkedHashMap<>();

    /** A file that does not exist lists nothing. */
    public Equivalents(InputFile file, Problems problems) {
        if (!Files.exists(file.path())) {
            return;
        }
        for (Node node : DataFile.read(file, problems).allow("equivalent").items("equivalent")) {
            node.allow("file", "method", "code", "change", "occurrence", "reason");
            Entry first = entries.putIfAbsent(
                    Fault.Key.read(node),
                    new Entry(node.place(), node.get("reason").text()));
            if (first != null) {
                node.refuse(
                        "this fault is listed already, at line " + first.place().line(), "Keep one entry.");
            }
        }
    }

    public @Nullable String reasonFor(Fault fault) {
        Entry entry = entries.get(fault.key());
        return entry == null ? null : entry.reason();
    }

    /** The entries that the findings contradict. Only those about a file that was {@code measured} are judged. */
    public List<String> problems(List<Finding> findings, Predicate<String> measured) {
        Map<Fault.Key, Finding> byKey = findings.stream()
                .collect(Collectors.toMap(finding -> finding.fault().key(), finding -> finding));
        List<String> problems = new ArrayList<>();
        entries.forEach((key, entry) -> {
            Finding finding = byKey.get(key);
            if (finding == null && measured.test(key.file())) {
                problems.add(entry.place() + ": the code has no such fault. Correct the entry, or remove it.");
            } else if (finding != null && !finding.isEquivalent()) {
                problems.add(entry.place() + ": this fault is not equivalent: it "
                        + (finding.caughtBy() == null
                                ? "times out"
                                : "is caught by " + finding.caughtBy().scenario())
                        + ". Remove the entry.");
            }
        });
        return problems;
    }
}
