package org.signalbench.sut.vss;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.etcs.VssState;

/** Everything that the VSS logic remembers between events. VSSs and TTDs are numbered from 0 along the way. */
public record VssSnapshot(
        List<VssState> sections,
        List<Boolean> ttdsOccupied,
        Map<String, Train> trains,
        Map<String, MovementAuthority> authorities,
        Map<Timer, Long> remainingMs,
        Map<Timer, Set<Timer.Cause>> causes) {
    public VssSnapshot {
        sections = List.copyOf(sections);
        ttdsOccupied = List.copyOf(ttdsOccupied);
        trains = Map.copyOf(trains);
        authorities = Map.copyOf(authorities);
        remainingMs = Map.copyOf(remainingMs);
        causes = Map.copyOf(causes);
    }
}
