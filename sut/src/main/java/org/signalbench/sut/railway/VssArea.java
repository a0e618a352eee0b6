package org.signalbench.sut.railway;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.kernel.Port;
import org.signalbench.sut.track.Way;
import org.signalbench.sut.vss.VssInput;
import org.signalbench.sut.vss.VssOutput;

/** One VSS logic, which looks after one way. To it, a train starts a mission as it joins and ends it as it turns off. */
final class VssArea {
    private final Way way;
    private final Port<VssInput, VssOutput> port;
    private final Set<String> present = new HashSet<>();
    private final Map<String, List<Overlap>> overlapsOfOthers = new HashMap<>();
    private final Map<String, Overlap> current = new HashMap<>();
    private final Map<String, MovementAuthority> authorities = new HashMap<>();

    VssArea(Way way, Port<VssInput, VssOutput> port) {
        this.way = way;
        this.port = port;
    }

    boolean has(String vss) {
        return way.vss().indexOf(vss) >= 0;
    }

    void detect(String ttd, boolean occupied) {
        if (way.ttds().indexOf(ttd) >= 0) {
            port.send(new VssInput.Detection(ttd, occupied));
        }
    }

    /** The train's positions count along this way, which is not the area's own. */
    void follow(String train, Way trainsWay) {
        overlapsOfOthers.put(train, Overlap.of(trainsWay, way));
        current.remove(train);
    }

    void report(PositionReport report) {
        String train = report.train();
        List<Overlap> overlaps = overlapsOfOthers.get(train);
        if (overlaps == null) {
            tell(report);
            return;
        }
        Optional<Overlap> here =
                overlaps.stream().filter(overlap -> overlap.holds(report)).findFirst();
        if (here.isEmpty()) {
            leave(train);
            return;
        }
        tell(here.get().convert(report));
        MovementAuthority held = authorities.get(train);
        if (!here.get().equals(current.put(train, here.get())) && held != null) {
            grant(held);
        }
    }

    void grant(MovementAuthority authority) {
        authorities.put(authority.train(), authority);
        Overlap here = current.get(authority.train());
        if (here != null) {
            port.send(new VssInput.Granted(here.convert(authority)));
        } else if (!overlapsOfOthers.containsKey(authority.train())) {
            port.send(new VssInput.Granted(authority));
        }
    }

    void withdraw(String train) {
        authorities.remove(train);
        if (present.contains(train) || !overlapsOfOthers.containsKey(train)) {
            port.send(new VssInput.Withdrawn(train));
        }
    }

    void leave(String train) {
        current.remove(train);
        if (present.remove(train)) {
            port.send(new VssInput.EndOfMission(train));
        }
    }

    private void tell(PositionReport report) {
        if (present.add(report.train())) {
            port.send(new VssInput.StartOfMission(report.train()));
        }
        port.send(new VssInput.Report(report));
    }
}
