package org.signalbench.sut.rbc;

import org.signalbench.sut.etcs.IncidentPacket;
import org.signalbench.sut.rbc.RbcOutput.News;

/** Passes a train's news on to the signaller. An emergency call also alerts every other train. */
final class IncidentReports {
    private static final String RULE = "news from the train";

    private IncidentReports() {}

    static void install(Contact contact) {
        contact.on(IncidentPacket.EmergencyCall.class, call -> {
            contact.tellSignaller(News.EMERGENCY_CALL, "", RULE);
            contact.orderOthers(RbcInput.Alert::new);
        });
        contact.on(IncidentPacket.AlertBraking.class, news -> contact.tellSignaller(News.ALERT_BRAKING, "", RULE));
        contact.on(IncidentPacket.IntegrityLost.class, news -> contact.tellSignaller(News.INTEGRITY_LOST, "", RULE));
        contact.on(
                IncidentPacket.DriverText.class,
                news -> contact.tellSignaller(News.TEXT_MESSAGE, news.text().words(), RULE));
        contact.on(
                IncidentPacket.TextRead.class,
                news -> contact.tellSignaller(News.TEXT_READ, news.text().words(), RULE));
        contact.on(
                IncidentPacket.UnsuitableTrack.class,
                news -> contact.tellSignaller(
                        News.UNSUITABLE_TRACK,
                        "from " + Math.round(contact.chainage().convert(news.fromM())) + " m",
                        RULE));
    }
}
