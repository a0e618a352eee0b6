package org.signalbench.reports.mutation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.signalbench.reports.result.Verdict;

/** The counts for one subsystem or package. Each fault is in exactly one of them. */
public record Figures(String name, List<Finding> findings) {
    public static final List<String> HEADINGS = List.of(
            "Faults", "Caught", "Survived", "Never reached", "Timed out", "Equivalent", "Of all", "Of non-equivalent");

    public long count(Fate fate) {
        return findings.stream()
                .filter(finding -> finding.fate() == fate && !finding.isEquivalent())
                .count();
    }

    public long equivalent() {
        return findings.stream().filter(Finding::isEquivalent).count();
    }

    /** The faults that were caught first by a scenario with this verdict. */
    public long caughtAs(Verdict verdict) {
        return findings.stream()
                .filter(finding ->
                        finding.caughtBy() != null && finding.caughtBy().verdict() == verdict)
                .count();
    }

    /** Whether this share of the non-equivalent faults is caught. */
    public boolean reaches(double percent) {
        return 100.0 * count(Fate.CAUGHT) >= percent * (findings.size() - equivalent());
    }

    /** Under {@link #HEADINGS}. */
    public List<String> cells() {
        List<String> cells = new ArrayList<>(List.of(String.valueOf(findings.size())));
        Stream.of(Fate.values()).forEach(fate -> cells.add(String.valueOf(count(fate))));
        cells.add(String.valueOf(equivalent()));
        cells.add(shareOf(findings.size()));
        cells.add(shareOf(findings.size() - equivalent()));
        return cells;
    }

    // Rounded down, so that 100 % means all.
    private String shareOf(long faults) {
        return faults == 0 ? "-" : BigDecimal.valueOf(1000 * count(Fate.CAUGHT) / faults, 1) + " %";
    }
}
