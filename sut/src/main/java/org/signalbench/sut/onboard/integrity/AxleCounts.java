package org.signalbench.sut.onboard.integrity;

import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.RunningPacket;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Unit;

/** Compares each axle counter's result with the first one since data entry (net 5.4). */
final class AxleCounts {
    private @Nullable Integer stored;

    private AxleCounts() {}

    static void install(Unit unit, TrainIntegrity integrity) {
        AxleCounts counts = new AxleCounts();
        unit.packets().on(RunningPacket.AxleCount.class, (count, origin) -> {
            if (counts.stored == null) {
                counts.stored = count.axles();
            } else {
                integrity.checked(count.axles() == counts.stored, "5.4 axle count");
            }
        });
        unit.bus().on(Events.ModeChanged.class, change -> {
            if (change.to() == Mode.DE) {
                counts.stored = null;
            }
        });
    }
}
