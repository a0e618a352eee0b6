package org.signalbench.sut.rbc;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.signalbench.sut.etcs.Emergency;
import org.signalbench.sut.etcs.EmergencyPacket;
import org.signalbench.sut.etcs.TrackPacket;
import org.signalbench.sut.rbc.RbcOutput.News;

/** Gets the signaller's emergencies and revocations through to a train, and keeps authorities from it while it is stopped. */
final class EmergencyOrders {
    private final Contact contact;
    private final List<Double> stopsM = new ArrayList<>();
    private final Map<Emergency, Integer> unrevoked = new EnumMap<>(Emergency.class);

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
        unrevoked.merge(emergency, 1, Integer::sum);
        send(emergency, packet, emergency.subject() + " ordered", News.EMERGENCY_RECEIVED);
    }

    // Orders have no names, so nothing says which of two causes has gone.
    private void revoke(Emergency emergency) {
        Integer left = unrevoked.computeIfPresent(emergency, (kind, orders) -> orders > 1 ? orders - 1 : null);
        if (left != null) {
            contact.tellSignaller(News.EMERGENCY_REMAINS, emergency.subject(), left + " more to revoke");
            return;
        }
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
