package org.signalbench.sut.rbc;

import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.etcs.Stamp;
import org.signalbench.sut.etcs.TrainData;
import org.signalbench.sut.etcs.TrainPacket;
import org.signalbench.sut.etcs.VssState;
import org.signalbench.sut.track.Heading;

/** What the RBC is told. */
public sealed interface RbcInput {
    /** From the VSS logic. */
    record Section(String vss, VssState state) implements RbcInput {}

    /** From train detection. */
    record Detection(String ttd, boolean occupied) implements RbcInput {}

    /** From the signaller or the timetable, about one train. */
    sealed interface Order extends RbcInput {
        String train();
    }

    /** The RBC agrees to no other data. */
    record PlannedTrainData(String train, TrainData data) implements Order {}

    record EntryBar(String train, boolean barred) implements Order {}

    /** The train leaves the RBC's area at this place on the main way, for level 0 or 1. */
    record PlannedExit(String train, Level level, double borderM) implements Order {}

    /** From whatever else watches the radio, such as the VSS logic with its own mute timer. */
    record ConnectionLost(String train) implements RbcInput {}

    /** From a train's on-board unit. Its positions are the train's own, and {@code heading} says which way they rise. */
    record Telegram(
            String train,
            Heading heading,
            TrainPacket packet,
            @Nullable Stamp stamp) implements RbcInput {}

    /** What comes by radio from a train that speaks in the layout's terms. */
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
