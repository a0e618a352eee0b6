package org.signalbench.sut.rbc;

import org.signalbench.sut.etcs.RunningPacket;

/** The signaller's orders that the RBC only has to get through to the train. */
final class RelayedOrders {
    private static final String RULE = "the signaller's order";

    private RelayedOrders() {}

    static void install(Contact contact) {
        contact.on(
                RbcInput.Text.class,
                order -> contact.assure(
                        "text " + order.text().words(),
                        new RunningPacket.TextMessage(order.text(), order.acknowledge()),
                        RULE));
        contact.on(
                RbcInput.EndBanking.class,
                order -> contact.assure(
                        "banking",
                        () -> new RunningPacket.AtPosition(
                                contact.chainage().convert(contact.onOwnWayM(order.atM())),
                                new RunningPacket.EndOfBanking()),
                        RULE));
        contact.on(
                RbcInput.EndMission.class,
                order -> contact.assure("mission", new RunningPacket.EndOfMissionOrder(), RULE));
        contact.on(Contact.Ended.class, event -> {
            contact.cancel("banking");
            contact.cancel("mission");
        });
    }
}
