package org.signalbench.sut.rbc;

import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.Authority;
import org.signalbench.sut.etcs.DialoguePacket;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.etcs.TrainPacket;
import org.signalbench.sut.etcs.TransitionPacket;

/** Sends the exit authority once full supervision reaches beyond the border, and lets the train go when it is out. */
final class AreaExit {
    private static final String SUBJECT = "exit";
    private static final double NOTICE_BEFORE_M = 1_000;
    private static final double PROMPT_BEFORE_M = 500;

    private final Contact contact;
    private RbcInput.@Nullable PlannedExit planned;
    /** In the train's metres. Infinite until an exit authority has been sent. */
    private double orderedBorderM = Double.POSITIVE_INFINITY;

    private AreaExit(Contact contact) {
        this.contact = contact;
    }

    static void install(Contact contact) {
        AreaExit exit = new AreaExit(contact);
        contact.on(RbcInput.PlannedExit.class, order -> {
            exit.planned = order;
            contact.authority().ifPresent(exit::follow);
        });
        contact.on(RbcOutput.Granted.class, granted -> exit.follow(granted.authority()));
        // An exit authority that is still on its way must not reach a train whose driver has overridden a stop.
        contact.on(RbcInput.StopNow.class, order -> contact.cancel(SUBJECT));
        contact.on(RbcInput.StopAt.class, order -> contact.cancel(SUBJECT));
        contact.on(RbcInput.Revoke.class, order -> exit.orderAgain());
        contact.on(RbcInput.Resume.class, order -> exit.orderAgain());
        contact.on(RbcOutput.Withdrawn.class, withdrawn -> contact.cancel(SUBJECT));
        contact.on(DialoguePacket.Registration.class, registration -> exit.forgetLastExit());
        contact.on(TrainPacket.Report.class, exit::dismissIfOut);
    }

    private void orderAgain() {
        if (planned != null) {
            contact.repeatAuthority();
        }
    }

    private void follow(MovementAuthority authority) {
        RbcInput.PlannedExit exit = planned;
        if (exit == null) {
            return;
        }
        double borderM = contact.chainage().convert(contact.onOwnWayM(exit.borderM()));
        double endM = contact.chainage().convert(authority.endM());
        if (contact.isHeld() || authority.kind() != MovementAuthority.Kind.FULL_SUPERVISION || endM <= borderM) {
            contact.cancel(SUBJECT);
            return;
        }
        orderedBorderM = borderM;
        contact.assure(
                SUBJECT,
                new TransitionPacket.ExitAuthority(
                        exit.level(),
                        borderM - NOTICE_BEFORE_M,
                        borderM - PROMPT_BEFORE_M,
                        borderM,
                        Authority.to(endM, Mode.FS),
                        false),
                "the authority reaches beyond the border");
    }

    private void dismissIfOut(TrainPacket.Report report) {
        if (!report.level().hasRadio() && report.location().frontM() >= orderedBorderM) {
            planned = null;
            contact.send("the train has left", new TransitionPacket.ReportAcknowledgement());
            contact.dismiss();
        }
    }

    // A train that has left may come back.
    private void forgetLastExit() {
        if (planned == null) {
            orderedBorderM = Double.POSITIVE_INFINITY;
        }
    }
}
