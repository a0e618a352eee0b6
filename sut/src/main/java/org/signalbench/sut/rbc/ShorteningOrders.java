package org.signalbench.sut.rbc;

import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.IncidentPacket;
import org.signalbench.sut.etcs.RunningPacket;

/** Asks a train to give back part of its authority, and frees that track only once the train has accepted. */
final class ShorteningOrders {
    private static final String SUBJECT = "shortening";
    private static final String KEPT_SHORT = "shortened";

    private final Contact contact;
    private @Nullable Double askedM;
    private long askedMs;

    private ShorteningOrders(Contact contact) {
        this.contact = contact;
    }

    static void install(Contact contact) {
        ShorteningOrders orders = new ShorteningOrders(contact);
        contact.on(RbcInput.Shorten.class, order -> orders.ask(contact.onOwnWayM(order.endM())));
        contact.on(IncidentPacket.ShorteningAnswer.class, orders::answered);
        contact.on(RbcInput.Resume.class, order -> {
            orders.finish();
            contact.release(KEPT_SHORT);
        });
    }

    private void ask(double endM) {
        askedM = endM;
        askedMs = contact.nowMs();
        contact.hold(SUBJECT);
        contact.assure(
                SUBJECT,
                () -> new RunningPacket.ShorteningRequest(contact.chainage().convert(endM)),
                "shortening ordered");
    }

    private void answered(IncidentPacket.ShorteningAnswer answer) {
        Double endM = askedM;
        if (endM == null
                || answer.issuedMs() < askedMs
                || answer.endM() != contact.chainage().convert(endM)) {
            return;
        }
        if (answer.accepted()) {
            contact.hold(KEPT_SHORT);
            contact.shortenAuthority(endM);
        }
        contact.tellSignaller(
                answer.accepted() ? RbcOutput.News.SHORTENING_ACCEPTED : RbcOutput.News.SHORTENING_REFUSED,
                "to " + Math.round(endM) + " m",
                "the train's answer");
        finish();
    }

    private void finish() {
        askedM = null;
        contact.cancel(SUBJECT);
        contact.release(SUBJECT);
    }
}
