package org.signalbench.sut.rbc;

import org.signalbench.sut.etcs.Chainage;
import org.signalbench.sut.etcs.TrackDescription;
import org.signalbench.sut.etcs.TrackPacket;

/** Tells a train of each temporary restriction and of its end. Authorities carry those in force as well. */
final class RestrictionOrders {
    private RestrictionOrders() {}

    static void install(Contact contact) {
        contact.on(RbcInput.Restrict.class, restriction -> send(contact, restriction));
        contact.on(Contact.Opened.class, event -> contact.restrictions().forEach(each -> send(contact, each)));
        contact.on(
                RbcInput.LiftRestriction.class,
                lifting -> contact.assure(
                        subject(lifting.id()),
                        new TrackDescription.RestrictionRevocation(lifting.id()),
                        "restriction lifted"));
    }

    static TrackPacket packet(RbcInput.Restrict restriction, Contact contact) {
        Chainage chainage = contact.chainage();
        double oneM = contact.onOwnWayM(restriction.fromM());
        double otherM = contact.onOwnWayM(restriction.toM());
        return new TrackDescription.TemporaryRestriction(
                restriction.id(), chainage.lower(oneM, otherM), chainage.upper(oneM, otherM), restriction.kmh(), 0);
    }

    private static void send(Contact contact, RbcInput.Restrict restriction) {
        contact.assure(subject(restriction.id()), () -> packet(restriction, contact), "restriction in force");
    }

    private static String subject(String id) {
        return "restriction " + id;
    }
}
