package org.signalbench.sut.onboard.levels;

import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.onboard.core.Timer;
import org.signalbench.sut.onboard.core.Unit;

/**
 * Puts a train in SR that has left level 0 and is still in UN, because its authority waits for a lower speed or has no
 * curves. In UN nothing of the line would be supervised.
 */
final class UnfittedFallback {

    private UnfittedFallback() {}

    static void install(Unit unit) {
        // A timer of no length runs out once the authority that came with the change has had its turn.
        Timer afterAuthority = unit.timer(() -> {
            if (isUnsupervised(unit)) {
                unit.enter(Mode.SR, "2.1 no authority in force beyond the border");
            }
        });
        unit.always(() -> {
            if (isUnsupervised(unit)) {
                afterAuthority.start(0);
            }
        });
    }

    private static boolean isUnsupervised(Unit unit) {
        return unit.mode() == Mode.UN && unit.level() != Level.LEVEL_0;
    }
}
