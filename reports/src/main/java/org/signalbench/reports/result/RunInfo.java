package org.signalbench.reports.result;

import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** What was tested, with what, and when. {@code selection} says in words which scenarios were asked for. */
public record RunInfo(
        String systemUnderTest,
        String suite,
        String selection,
        long seed,
        Instant started,
        String harnessVersion,
        String javaVersion,
        String operatingSystem,
        Optional<GitState> git,
        Campaign campaign,
        List<PackedInput> inputs) {}
