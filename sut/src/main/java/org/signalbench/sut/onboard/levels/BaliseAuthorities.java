package org.signalbench.sut.onboard.levels;

import org.signalbench.sut.etcs.Authority;
import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.onboard.core.Unit;

/** Which authorities from balises and loops are taken (net 3.4, and net 4.9.3 on the way into level 1). */
final class BaliseAuthorities {

    private BaliseAuthorities() {}

    static void install(Unit unit, ExitFromRbc exit) {
        unit.packets()
                .refuse(
                        Authority.class,
                        (authority, origin) ->
                                !origin.isRadio() && unit.level() != Level.LEVEL_1 && !exit.leadsToLevel1(),
                        "3.4 only in level 1");
        unit.packets()
                .refuse(
                        Authority.class,
                        (authority, origin) -> !origin.isRadio() && !isTakenIn(unit.mode(), authority),
                        "3.4 not in this mode");
    }

    private static boolean isTakenIn(Mode mode, Authority authority) {
        return mode == Mode.FS || mode == Mode.SR || (mode == Mode.OS && !authority.infill());
    }
}
