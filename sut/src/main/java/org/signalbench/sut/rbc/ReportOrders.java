package org.signalbench.sut.rbc;

import java.util.List;
import org.signalbench.sut.etcs.RunningPacket.ReportParameters;
import org.signalbench.sut.etcs.TrainPacket;

/** Orders position reports when a mission begins, and again whenever they stay away. */
final class ReportOrders {
    private static final long CYCLE_MS = 5_000;
    private static final long OVERDUE_MS = 7_000;
    private static final ReportParameters PARAMETERS =
            new ReportParameters(CYCLE_MS, null, List.of(), List.of(ReportParameters.Occasion.AT_ONCE), false);

    private final Contact contact;
    private final Contacts.Timer overdue;

    private ReportOrders(Contact contact) {
        this.contact = contact;
        overdue = contact.timer(() -> order("no report has come"));
    }

    static void install(Contact contact) {
        ReportOrders orders = new ReportOrders(contact);
        contact.on(Contact.Opened.class, event -> orders.order("start of mission"));
        contact.on(TrainPacket.Report.class, report -> orders.overdue.start(OVERDUE_MS));
        contact.on(Contact.Ended.class, event -> orders.overdue.stop());
    }

    private void order(String rule) {
        contact.send(rule, PARAMETERS);
        overdue.start(OVERDUE_MS);
    }
}
