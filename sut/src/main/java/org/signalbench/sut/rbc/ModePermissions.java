package org.signalbench.sut.rbc;

import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.Chainage;
import org.signalbench.sut.etcs.DialoguePacket;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.etcs.RunningPacket;
import org.signalbench.sut.etcs.TrainPacket;

/** Answers requests to shunt and to run non-leading, and takes the authority back once the train reports such a mode. */
final class ModePermissions {
    private static final String SUBJECT = "choice of mode";

    private final Contact contact;
    private RbcInput.@Nullable ShuntingArea area;

    private ModePermissions(Contact contact) {
        this.contact = contact;
    }

    static void install(Contact contact) {
        ModePermissions permissions = new ModePermissions(contact);
        contact.on(RbcInput.ShuntingArea.class, order -> permissions.area = order);
        contact.on(Contact.Ended.class, event -> permissions.area = null);
        contact.on(DialoguePacket.ShuntingRequest.class, request -> permissions.answerShunting());
        contact.on(
                DialoguePacket.NonLeadingRequest.class,
                request -> contact.assure(SUBJECT, new RunningPacket.NonLeadingPermission(), "another unit leads"));
        contact.on(TrainPacket.Report.class, report -> {
            if (report.mode() == Mode.SH || report.mode().isSlave()) {
                contact.withdrawAuthority("the unit is in mode " + report.mode());
            }
        });
    }

    private void answerShunting() {
        RbcInput.ShuntingArea given = area;
        double frontM = contact.position().map(PositionReport::frontM).orElse(Double.NaN);
        if (given != null && frontM >= given.fromM() && frontM <= given.toM()) {
            Chainage chainage = contact.chainage();
            contact.assure(
                    SUBJECT,
                    new RunningPacket.ShuntingPermission(
                            chainage.lower(given.fromM(), given.toM()), chainage.upper(given.fromM(), given.toM())),
                    "the train is in its shunting area");
        } else {
            String rule = "the train is in no shunting area";
            contact.assure(SUBJECT, new RunningPacket.ModeRefusal(), rule);
            contact.tellSignaller(RbcOutput.News.SHUNTING_REFUSED, "", rule);
        }
    }
}
