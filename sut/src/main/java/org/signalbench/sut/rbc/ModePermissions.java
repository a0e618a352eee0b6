package org.signalbench.sut.rbc;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.Chainage;
import org.signalbench.sut.etcs.DialoguePacket;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.etcs.RunningPacket;
import org.signalbench.sut.etcs.TrainPacket;
import org.signalbench.sut.kernel.Timers;

/** Answers requests to shunt and to run non-leading, and takes the authority back once the train reports such a mode. */
final class ModePermissions {
    private static final String SUBJECT = "choice of mode";

    /** In these a train that has been shunting may move again without asking, or has yet to stop. */
    private static final Set<Mode> STILL_SHUNTING = EnumSet.of(Mode.SH, Mode.PT, Mode.SF, Mode.IS);

    private final Contact contact;
    private RbcInput.@Nullable ShuntingArea area;

    /** Only a later report can say that the shunting is over. */
    private long leaveReceivedMs = Timers.NEVER;

    private ModePermissions(Contact contact) {
        this.contact = contact;
    }

    static void install(Contact contact) {
        ModePermissions permissions = new ModePermissions(contact);
        contact.on(RbcInput.ShuntingArea.class, order -> permissions.area = order);
        contact.on(Contact.Ended.class, event -> {
            permissions.area = null;
            contact.cancel(SUBJECT);
            permissions.endShunting();
        });
        contact.on(DialoguePacket.ShuntingRequest.class, request -> permissions.answerShunting());
        contact.on(DialoguePacket.NonLeadingRequest.class, request -> permissions.answerNonLeading());
        contact.on(TrainPacket.Report.class, permissions::follow);
    }

    private void follow(TrainPacket.Report report) {
        if (report.mode() == Mode.SH || report.mode().isSlave()) {
            contact.withdrawAuthority("the unit is in mode " + report.mode());
        }
        if (report.location().timeMs() > leaveReceivedMs && !STILL_SHUNTING.contains(report.mode())) {
            endShunting();
        }
    }

    // In NL a unit takes no emergency.
    private void answerNonLeading() {
        if (contact.isStopped()) {
            contact.assure(SUBJECT, new RunningPacket.ModeRefusal(), "the train is stopped");
        } else {
            contact.assure(SUBJECT, new RunningPacket.NonLeadingPermission(), "another unit leads");
        }
    }

    private void answerShunting() {
        RbcInput.ShuntingArea given = area;
        double fromM = given == null ? Double.NaN : contact.onOwnWayM(given.fromM());
        double toM = given == null ? Double.NaN : contact.onOwnWayM(given.toM());
        if (contact.isStopped()) {
            refuseShunting("the train is stopped");
        } else if (contact.position().filter(at -> isInside(at, fromM, toM)).isEmpty()) {
            refuseShunting("the train is in no shunting area");
        } else if (!contact.reserve(fromM, toM)) {
            refuseShunting("another train is in the shunting area, or may run into it");
        } else {
            Chainage chainage = contact.chainage();
            leaveReceivedMs = Timers.NEVER;
            contact.hold(SUBJECT);
            contact.assure(
                    SUBJECT,
                    () -> new RunningPacket.ShuntingPermission(chainage.lower(fromM, toM), chainage.upper(fromM, toM)),
                    "the train is in its shunting area",
                    () -> leaveReceivedMs = contact.nowMs());
        }
    }

    private static boolean isInside(PositionReport at, double fromM, double toM) {
        double rearM = at.heading().ahead(at.frontM(), -at.trainLengthM());
        return Math.min(rearM, at.frontM()) >= fromM && Math.max(rearM, at.frontM()) <= toM;
    }

    private void refuseShunting(String reason) {
        endShunting();
        contact.assure(SUBJECT, new RunningPacket.ModeRefusal(), reason);
        contact.tellSignaller(RbcOutput.News.SHUNTING_REFUSED, reason, reason);
    }

    private void endShunting() {
        contact.endReservation();
        contact.release(SUBJECT);
    }
}
