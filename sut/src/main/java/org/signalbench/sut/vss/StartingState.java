package org.signalbench.sut.vss;

import java.util.List;
import java.util.Map;
import org.signalbench.sut.etcs.VssState;
import org.signalbench.sut.track.Heading;

/**
 * What the VSS logic knows at time 0. It is loaded as it is, without a run of the state machine. A VSS that is not
 * named is unknown, and a TTD that is not named is occupied.
 */
public record StartingState(Map<String, VssState> sections, List<String> freeTtds, List<KnownTrain> trains) {
    /** The state at start-up [5.1.1.4]. */
    public static final StartingState NOTHING_KNOWN = new StartingState(Map.of(), List.of(), List.of());

    /** A train that has just confirmed its integrity, and has no authority yet. */
    public record KnownTrain(String train, Heading heading, String rearVss, String frontVss, double lengthM) {}

    public StartingState {
        sections = Map.copyOf(sections);
        freeTtds = List.copyOf(freeTtds);
        trains = List.copyOf(trains);
    }
}
