package org.signalbench.sut.rbc;

import org.signalbench.sut.etcs.DialoguePacket;
import org.signalbench.sut.etcs.TransitionPacket;

/** Admits a train that registers from level 0 or 1, unless it is barred. */
final class AreaEntry {
    private static final String BARRED = "entry refused";

    private final Contact contact;
    private boolean barred;

    private AreaEntry(Contact contact) {
        this.contact = contact;
    }

    static void install(Contact contact) {
        AreaEntry entry = new AreaEntry(contact);
        contact.on(RbcInput.EntryBar.class, order -> entry.barred = order.barred());
        contact.on(DialoguePacket.Registration.class, registration -> entry.answer());

        contact.on(Contact.Ended.class, event -> contact.release(BARRED));
    }

    // The train repeats its registration, so a lost answer needs no timer here.
    private void answer() {
        if (barred) {
            contact.hold(BARRED);
            contact.send("the train is barred", new TransitionPacket.EntryRefusal());
        } else {
            contact.release(BARRED);
            contact.trackAheadIsFree();
        }
    }
}
