package org.signalbench.sut.onboard.levels;

import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.TransitionPacket;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Origin;
import org.signalbench.sut.onboard.core.Unit;

/** From level 0 to level 2 or 3, which the RBC's first authority brings about (net 2.1.2). */
final class RbcEntryFromLevel0 {
    private final Unit unit;
    private final Registration registration;
    private @Nullable Level announced;

    private RbcEntryFromLevel0(Unit unit, Registration registration) {
        this.unit = unit;
        this.registration = registration;
    }

    static void install(Unit unit, Registration registration) {
        RbcEntryFromLevel0 entry = new RbcEntryFromLevel0(unit, registration);
        unit.packets().on(TransitionPacket.RbcAnnouncement.class, entry::begin);
        unit.bus().on(Events.AuthorityGranted.class, granted -> entry.switchLevel(granted.origin()));
        unit.always(() -> {
            if (entry.announced != null && unit.level() != Level.LEVEL_0) {
                registration.abort("2.1.2 aborted by another level");
            }
        });
    }

    private void begin(TransitionPacket.RbcAnnouncement packet, Origin origin) {
        boolean running = unit.mode() == Mode.UN || unit.mode() == Mode.SR;
        if (!origin.isRadio()
                && packet.level().hasRadio()
                && unit.level() == Level.LEVEL_0
                && running
                && !registration.isOpen()) {
            announced = packet.level();
            unit.desk().tell(Topic.LEVEL_TRANSITION, "level " + packet.level() + " ahead", "2.1.2 announcement");
            registration.begin(packet.cycleMs(), "2.1.2 registration", () -> announced = null);
        }
    }

    private void switchLevel(Origin origin) {
        Level level = announced;
        if (level != null && origin.isRadio()) {
            announced = null;
            unit.enter(level, "2.1.2 the RBC's authority");
            registration.complete();
        }
    }
}
