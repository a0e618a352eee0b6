package org.signalbench.sut.rbc;

import org.signalbench.sut.etcs.IncidentPacket;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.etcs.RunningPacket;
import org.signalbench.sut.etcs.TrainPacket;

/** Answers a request with the authority, or else asks whether the track ahead of the train is free. */
final class AuthorityQuestions {
    private final Contact contact;
    private boolean supervisionGranted;

    private AuthorityQuestions(Contact contact) {
        this.contact = contact;
    }

    static void install(Contact contact) {
        AuthorityQuestions questions = new AuthorityQuestions(contact);
        contact.on(
                RbcOutput.Granted.class,
                granted -> questions.supervisionGranted =
                        granted.authority().kind() == MovementAuthority.Kind.FULL_SUPERVISION);
        contact.on(TrainPacket.AuthorityRequest.class, request -> questions.answer());
        contact.on(IncidentPacket.OnSightRequest.class, request -> contact.grantOnSight());
        contact.on(TrainPacket.TrackAheadFree.class, confirmation -> questions.confirmed());
    }

    private void answer() {
        supervisionGranted = false;
        contact.repeatAuthority();
        if (!supervisionGranted && !contact.isHeld()) {
            contact.send("no full supervision without it", new RunningPacket.TrackAheadQuestion());
        }
    }

    private void confirmed() {
        supervisionGranted = false;
        contact.trackAheadIsFree();
        if (!supervisionGranted) {
            contact.repeatAuthority();
        }
    }
}
