package org.signalbench.sut.rbc;

import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.etcs.VssState;

/** What the RBC is told. */
public sealed interface RbcInput {
    /** From the VSS logic. */
    record Section(String vss, VssState state) implements RbcInput {}

    /** From train detection. */
    record Detection(String ttd, boolean occupied) implements RbcInput {}

    /** From whatever else watches the radio, such as the VSS logic with its own mute timer. */
    record ConnectionLost(String train) implements RbcInput {}

    /** What comes by radio. */
    sealed interface FromTrain extends RbcInput {
        String train();
    }

    record StartOfMission(String train) implements FromTrain {}

    record EndOfMission(String train) implements FromTrain {}

    record Report(PositionReport report) implements FromTrain {
        @Override
        public String train() {
            return report.train();
        }
    }

    /** The driver has made sure that nothing stands between the train and the end of the section that it is in. */
    record TrackAheadFree(String train) implements FromTrain {}

    record OnSightRequest(String train) implements FromTrain {}

    /** Asks for the latest authority again, in case it was lost. */
    record AuthorityRequest(String train) implements FromTrain {}
}
