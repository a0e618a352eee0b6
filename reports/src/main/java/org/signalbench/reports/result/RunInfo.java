package org.signalbench.reports.result;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What was tested, with what, and when. {@code selection} says in words which scenarios were asked for. */
public record RunInfo(
        List<OutsideImplementation> outside,
        List<String> stepPackages,
        String suite,
        String selection,
        Optional<Shard> shard,
        long seed,
        Instant started,
        String harnessVersion,
        String javaVersion,
        String operatingSystem,
        Optional<GitState> git,
        Campaign campaign,
        List<PackedInput> inputs) {

    public String systemUnderTest() {
        return outside.isEmpty()
                ? "The built-in simulated railway of Signalbench " + harnessVersion
                : outside.stream().map(OutsideImplementation::description).collect(Collectors.joining(", "))
                        + "; all else is simulated";
    }
}
