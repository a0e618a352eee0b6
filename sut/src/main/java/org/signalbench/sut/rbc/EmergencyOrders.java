package org.signalbench.sut.rbc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.signalbench.sut.etcs.Emergency;
import org.signalbench.sut.etcs.EmergencyPacket;
import org.signalbench.sut.etcs.TrackPacket;
import org.signalbench.sut.rbc.RbcOutput.News;

/** Gets the signaller's emergencies and revocations through to a train, and keeps authorities from it while it is stopped. */
final class EmergencyOrders {
    private final Contact contact;
    private final List<Double> stopsM = new ArrayList<>();

    private EmergencyOrders(Contact contact) {
        this.contact = contact;
    }

    static void install(Contact contact) {
        EmergencyOrders orders = new EmergencyOrders(contact);
        contact.on(
                RbcInput.Alert.class,
                order -> orders.declare(Emergency.EMERGENCY_ALERT, EmergencyPacket.EmergencyAlert::new));
        contact.on(
                RbcInput.StopNow.class,
                order -> orders.stop(Emergency.TIME_CRITICAL_STOP, EmergencyPacket.TimeCriticalStop::new));
        contact.on(RbcInput.StopAt.class, order -> {
            orders.stopsM.add(order.atM());
            orders.stop(Emergency.SPACE_CRITICAL_STOP, orders::nearestStop);
        });
        contact.on(RbcInput.Revoke.class, order -> orders.revoke(order.emergency()));
    }

    // A second stop replaces the telegram of the first, which may not have arrived.
    private TrackPacket nearestStop() {
        return new EmergencyPacket.SpaceCriticalStop(stopsM.stream()
                .mapToDouble(contact::onOwnWayM)
                .map(contact.chainage()::convert)
                .min()
                .orElseThrow());
    }

    // A driver who overrides a stop while the radio is lost must not be given full supervision past its cause.
    private void stop(Emergency emergency, Supplier<TrackPacket> packet) {
        contact.hold(emergency.subject());
        declare(emergency, packet);
    }

    private void declare(Emergency emergency, Supplier<TrackPacket> packet) {
        send(emergency, packet, emergency.subject() + " ordered", News.EMERGENCY_RECEIVED);
    }

    private void revoke(Emergency emergency) {
        send(emergency, emergency::revocation, emergency.subject() + " revoked", News.REVOCATION_RECEIVED);
        if (emergency == Emergency.SPACE_CRITICAL_STOP) {
            stopsM.clear();
        }
        contact.release(emergency.subject());
    }

    private void send(Emergency emergency, Supplier<TrackPacket> packet, String rule, News whenReceived) {
        contact.assure(
                emergency.subject(),
                packet,
                rule,
                () -> contact.tellSignaller(whenReceived, emergency.subject(), rule));
    }
}
