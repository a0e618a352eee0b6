package org.signalbench.sut.rbc;

import org.signalbench.sut.etcs.RunningPacket;

/** Gets the taking back of track through to a train, also to one that is mute or is sent no authorities. */
final class AuthorityCuts {
    private static final String SUBJECT = "cut";

    private final Contact contact;

    /** How far the train may believe that it can run, in its own metres. */
    private double farthestM = Double.NEGATIVE_INFINITY;

    private AuthorityCuts(Contact contact) {
        this.contact = contact;
    }

    static void install(Contact contact) {
        AuthorityCuts cuts = new AuthorityCuts(contact);
        contact.on(
                RbcOutput.Granted.class,
                granted -> cuts.follow(
                        contact.chainage().convert(granted.authority().endM())));
        contact.on(RbcOutput.Withdrawn.class, withdrawn -> cuts.settleAt(Double.NEGATIVE_INFINITY));
    }

    private void follow(double endM) {
        if (endM < farthestM) {
            contact.assure(
                    SUBJECT,
                    () -> new RunningPacket.AuthorityCut(endM),
                    "the authority is cut back",
                    () -> settleAt(endM));
        } else {
            settleAt(endM);
        }
    }

    private void settleAt(double endM) {
        farthestM = endM;
        contact.cancel(SUBJECT);
    }
}
