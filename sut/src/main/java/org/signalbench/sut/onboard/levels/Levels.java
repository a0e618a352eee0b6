package org.signalbench.sut.onboard.levels;

import org.signalbench.sut.onboard.core.Unit;

/** Puts the procedures of this package together. */
public final class Levels {

    private Levels() {}

    public static void install(Unit unit) {
        UnfittedFallback.install(unit);
        EntryToLevel1.install(unit);
        ExitFromLevel1.install(unit);
        Registration registration = new Registration(unit);
        RbcEntryFromLevel0.install(unit, registration);
        RbcEntryFromLevel1.install(unit, registration);
        BaliseAuthorities.install(unit, new ExitFromRbc(unit));
        ShuntingStart.install(unit, new ShuntingArea(unit));
    }
}
