package org.signalbench.reports.mutation;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.signalbench.reports.result.Verdict;

/**
 * The result of {@code mutate}.
 *
 * @param scope a subsystem, or {@link #ALL}
 * @param narrowing the options that left faults or scenarios out; empty for a whole measurement
 * @param fingerprint of the code, features and fixtures that were measured
 * @param countLimit where the count of a requirement's faults stops
 * @param listProblems the entries in the list of equivalent faults that are wrong
 */
public record Measurement(
        String scope,
        String narrowing,
        String fingerprint,
        int scenarios,
        List<Finding> findings,
        int countLimit,
        List<Strength> requirements,
        List<String> listProblems) {
    public static final String ALL = "all";

    /** How many faults the scenarios of a requirement catch, and how many of them by a check that fails. */
    public record Strength(String id, String caption, int caught, int byCheck) {
        /** Even a scenario that checks nothing catches a fault that breaks its set-up. */
        public Optional<String> flag() {
            return byCheck > 0
                    ? Optional.empty()
                    : Optional.of(
                            caught == 0
                                    ? "its scenarios catch no fault"
                                    : "no fault makes a check of its scenarios fail");
        }
    }

    public boolean isPartial() {
        return !narrowing.isEmpty();
    }

    /** Of its files, without the ending. A partial measurement never replaces a whole one. */
    public String name() {
        return scope + (isPartial() ? "-partial" : "");
    }

    public List<Figures> bySubsystem() {
        return grouped(Finding::subsystem);
    }

    public List<Figures> byPackage() {
        return grouped(finding -> finding.subsystem() + ": " + finding.fault().topPackage());
    }

    public List<Finding> missed() {
        return findings.stream().filter(Finding::isMissed).toList();
    }

    public List<Finding> equivalents() {
        return findings.stream().filter(Finding::isEquivalent).toList();
    }

    public List<Strength> flagged() {
        return requirements.stream()
                .filter(strength -> strength.flag().isPresent())
                .toList();
    }

    public String inWords(int count) {
        return count + (count == countLimit ? " or more" : "");
    }

    public String howCaught() {
        Figures all = new Figures(scope, findings);
        return "A fault is caught when a scenario does not pass. The first such scenario failed for "
                + all.caughtAs(Verdict.FAILED) + ", was inconclusive for " + all.caughtAs(Verdict.INCONCLUSIVE)
                + " and ended in an error for " + all.caughtAs(Verdict.ERROR)
                + ". A time-out is not counted as caught.";
    }

    private List<Figures> grouped(Function<Finding, String> name) {
        return findings.stream()
                .collect(Collectors.groupingBy(name, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> new Figures(group.getKey(), group.getValue()))
                .toList();
    }
}
