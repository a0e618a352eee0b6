package org.signalbench.sut.rbc;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.CodedText;
import org.signalbench.sut.etcs.Emergency;
import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.etcs.Stamp;
import org.signalbench.sut.etcs.TrainData;
import org.signalbench.sut.etcs.TrainPacket;
import org.signalbench.sut.etcs.VssState;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Itinerary;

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
    /** From the interlocking. At the start no route is locked. */
    record RouteLocking(String route, boolean locked) implements RbcInput {}

    /** From the interlocking. At the start every signal is at stop. */
    record SignalAspect(String signal, boolean proceed) implements RbcInput {}

    /** Says where a train without an authority stands, if that is off the main way. */
    record Placement(String train, Itinerary itinerary) implements RbcInput {}

    /** The train's equipment has started afresh, and numbers its telegrams from the beginning. */
    record NewSession(String train) implements Order {}

    /** The TTDs ahead of a train that level 1 has granted it, in place of the last. No other train gets them. */
    record Level1Authority(String train, List<String> ttds) implements RbcInput {}

    record Alert(String train) implements Order {}

    record StopNow(String train) implements Order {}

    record StopAt(String train, double atM) implements Order {}

    record Revoke(String train, Emergency emergency) implements Order {}

    /** Asks the train to give back its authority beyond this place. It gets no other until {@link Resume}. */
    record Shorten(String train, double endM) implements Order {}

    record Resume(String train) implements Order {}

    record Text(String train, CodedText text, boolean acknowledge) implements Order {}

    /** The signaller has protected this stretch for the train to shunt in. */
    record ShuntingArea(String train, double fromM, double toM) implements Order {}

    record EndBanking(String train, double atM) implements Order {}

    record EndMission(String train) implements Order {}

    /** A temporary speed restriction for all trains. It replaces one of the same name. */
    record Restrict(String id, double fromM, double toM, double kmh) implements RbcInput {}

    record LiftRestriction(String id) implements RbcInput {}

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

    /** The train has received the authority that ends here. */
    record AuthorityReceived(String train, double endM) implements FromTrain {}

    /** Asks for the latest authority again, in case it was lost. */
    record AuthorityRequest(String train) implements FromTrain {}
}
