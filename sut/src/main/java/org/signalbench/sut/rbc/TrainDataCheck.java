package org.signalbench.sut.rbc;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.DialoguePacket;
import org.signalbench.sut.etcs.IncidentPacket;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.etcs.TrainData;
import org.signalbench.sut.etcs.TrainDataPacket;
import org.signalbench.sut.etcs.TrainPacket;

/** The RBC's side of data entry: it proposes the data that it knows, and insists on data that the plan gives it. */
final class TrainDataCheck {
    private static final String SUBJECT = "train data";

    private final Contact contact;
    private @Nullable TrainData planned;
    private @Nullable TrainData validated;

    private TrainDataCheck(Contact contact) {
        this.contact = contact;
    }

    static void install(Contact contact) {
        TrainDataCheck check = new TrainDataCheck(contact);
        contact.on(RbcInput.PlannedTrainData.class, order -> check.planned = order.data());
        contact.on(TrainPacket.Report.class, report -> {
            if (report.mode() == Mode.SU) {
                check.propose("the train has woken");
            }
        });
        contact.on(DialoguePacket.TrainDataRequest.class, request -> check.propose("data entry has begun"));
        contact.on(IncidentPacket.ConsistChange.class, change -> check.propose("the train has been joined or split"));
        contact.on(DialoguePacket.ValidatedTrainData.class, packet -> check.judge(packet.data()));
        contact.on(DialoguePacket.Registration.class, packet -> check.register(packet.data()));
        contact.on(Contact.Ended.class, event -> check.finish());
    }

    private void propose(String rule) {
        contact.hold(SUBJECT);
        TrainData known = planned == null ? validated : planned;
        contact.assure(
                SUBJECT,
                known == null ? new TrainDataPacket.NoTrainData() : new TrainDataPacket.TrainDataToValidate(known),
                rule);
    }

    private boolean isAsPlanned(TrainData data) {
        return planned == null || planned.equals(data);
    }

    private void judge(TrainData data) {
        if (!isAsPlanned(data)) {
            propose("the data is not as planned");
            return;
        }
        validated = data;
        contact.assure(SUBJECT, new TrainDataPacket.TrainDataAgreement(), "the data is agreed");
        Optional<MovementAuthority> givenUp = contact.authority();
        contact.release(SUBJECT);
        // The train deleted its authority when data entry began, and needs it again unless it now has a longer one.
        if (contact.authority().equals(givenUp)) {
            contact.repeatAuthority();
        }
    }

    private void register(TrainData data) {
        if (isAsPlanned(data)) {
            validated = data;
            finish();
        } else {
            propose("the registered data is not as planned");
        }
    }

    private void finish() {
        contact.cancel(SUBJECT);
        contact.release(SUBJECT);
    }
}
