package org.signalbench.example;

import java.util.List;
import java.util.Map;
import org.signalbench.api.Implementation;

/** An ATP that so far only takes charge and stops at beacons. The full ATP suite lists what it still lacks. */
public final class BeaconAtp implements Implementation {
    private boolean inCharge;

    @Override
    public String name() {
        return "Beacon ATP";
    }

    @Override
    public String version() {
        return "0.1";
    }

    @Override
    public void start(String subsystem, Map<String, Object> config) {
        inCharge = false;
    }

    @Override
    public List<Map<String, Object>> input(long timeMs, Map<String, Object> message) {
        Object type = message.get("type");
        if ("ertms-signal".equals(type) || "BD".equals(message.get("signal"))) {
            inCharge = false;
        } else if ("atp-signal".equals(type) && !inCharge) {
            inCharge = true;
            return List.of(Map.of("time_ms", timeMs, "type", "ertms-standby"));
        } else if ("beacon-stop".equals(type) && inCharge) {
            return List.of(Map.of("time_ms", timeMs, "type", "ebrake"));
        }
        return List.of();
    }

    @Override
    public List<Map<String, Object>> advance(long timeMs) {
        return List.of();
    }
}
