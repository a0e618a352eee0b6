package org.signalbench.sut.rbc;

import java.util.OptionalDouble;
import org.signalbench.sut.etcs.PositionReport;

/** A way of keeping trains apart. */
interface Separation {
    /** How far the train could be let run, whatever signals and points say. Empty if it must not run at all. */
    OptionalDouble fullSupervisionEndM(KnownTrain train, PositionReport position);
}
