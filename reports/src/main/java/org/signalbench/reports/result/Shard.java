package org.signalbench.reports.result;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.signalbench.reports.text.Sha256;

/**
 * One machine's part of a run.
 *
 * @param number from 1
 * @param selection in words, what all the shards were asked to run together
 * @param scenariosSha256 the {@link #fingerprint} of those scenarios
 * @param wholeSuite whether they are the whole suite
 */
public record Shard(int number, int count, String selection, String scenariosSha256, boolean wholeSuite) {
    public static String fingerprint(Stream<String> scenarioIds) {
        return Sha256.of(scenarioIds.sorted().collect(Collectors.joining(" ")));
    }

    public String name() {
        return number + "/" + count;
    }
}
