package org.signalbench.sut.onboard.levels;

import org.signalbench.sut.etcs.DialoguePacket;
import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.etcs.TransitionPacket;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Unit;

/** Makes a train known to the RBC whose area it approaches, until that answers or refuses (net 2.1.2). */
final class Registration {
    private static final String SUBJECT = "entry";

    private final Unit unit;
    private final Repetition repetition;
    private Runnable whenOver = () -> {};
    private boolean open;
    private boolean dataEntryForRbc;
    private boolean authorised;

    Registration(Unit unit) {
        this.unit = unit;
        repetition = new Repetition(unit);
        unit.packets().on(TransitionPacket.EntryRefusal.class, (packet, origin) -> {
            if (origin.isRadio()) {
                takeRefusal();
            }
        });
        unit.bus().on(Events.AuthorityGranted.class, granted -> {
            if (granted.origin().isRadio()) {
                authorised = true;
                repetition.stop();
            }
        });
        unit.bus().on(Events.DataEntryForRbc.class, event -> {
            dataEntryForRbc = true;
            repetition.stop();
        });
        unit.bus().on(Events.ModeChanged.class, this::follow);
    }

    /** {@code abandoned} runs if the entry is refused or aborted. */
    void begin(long cycleMs, String rule, Runnable abandoned) {
        open = !unit.level().hasRadio();
        authorised = false;
        unit.radio().cancel(SUBJECT);
        whenOver = abandoned;
        unit.setRegistered(open);
        repetition.start(
                cycleMs,
                () -> unit.radio()
                        .send(
                                new DialoguePacket.Registration(
                                        unit.train(), unit.radio().location()),
                                rule));
    }

    /** The train has changed level. It goes on registering if the RBC has still not answered. */
    void complete() {
        open = false;
        unit.setRegistered(false);
    }

    boolean isOpen() {
        return open;
    }

    private void takeRefusal() {
        String rule = "2.1.2 entry refused";
        if (open) {
            unit.desk().tell(Topic.ENTRY_REFUSED, "", rule);
            abandon(new DialoguePacket.RefusalAcknowledgement(), rule);
        }
    }

    private void follow(Events.ModeChanged change) {
        boolean aborts = switch (change.to()) {
            case DE -> !dataEntryForRbc;
            case FS -> unit.level() == Level.LEVEL_0;
            case SH, SU, PO, IS, SF -> true;
            default -> false;
        };
        dataEntryForRbc = false;
        if (aborts) {
            repetition.stop();
            if (open) {
                abort("2.1.2 aborted by " + change.to());
            }
        }
    }

    void abort(String rule) {
        abandon(new DialoguePacket.EntryAbort(), rule);
    }

    private void abandon(DialoguePacket lastWord, String rule) {
        unit.radio().assure(SUBJECT, lastWord, rule);
        repetition.stop();
        complete();
        if (authorised) {
            // The RBC is about to give the track to other trains.
            unit.bus().publish(new Events.DeleteAuthorities(rule));
        }
        whenOver.run();
    }
}
