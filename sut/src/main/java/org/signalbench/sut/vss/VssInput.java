package org.signalbench.sut.vss;

import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.etcs.PositionReport;

/** What the VSS logic is told. */
public sealed interface VssInput {
    record Report(PositionReport report) implements VssInput {}

    record Detection(String ttd, boolean occupied) implements VssInput {}

    record Granted(MovementAuthority authority) implements VssInput {}

    /** The train's authority is no longer valid. */
    record Withdrawn(String train) implements VssInput {}

    record StartOfMission(String train) implements VssInput {}

    record EndOfMission(String train) implements VssInput {}

    /** Asks for the state of every VSS. */
    record StatusRequest() implements VssInput {}
}
