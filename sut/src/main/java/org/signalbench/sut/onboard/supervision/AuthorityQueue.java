package org.signalbench.sut.onboard.supervision;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.Authority;
import org.signalbench.sut.kernel.Timers;
import org.signalbench.sut.onboard.Cab;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.ModeTable;
import org.signalbench.sut.onboard.core.Unit;

/** Takes authorities one at a time, in order of arrival, and holds them during an emergency (nets 5.1.2 and 5.1.2.1). */
final class AuthorityQueue {
    private static final String DESK_B = "1.1 an authority lies behind desk B";

    private static final class Emergency {
        @Nullable
        Grant earlier;

        boolean superseded;
        boolean setsStop;
        double stopM = Double.POSITIVE_INFINITY;
    }

    private final Unit unit;
    private final Curves curves;
    private final Activation activation;
    private final Deque<Grant> waiting = new ArrayDeque<>();
    private @Nullable Emergency emergency;

    AuthorityQueue(Unit unit, Curves curves) {
        this.unit = unit;
        this.curves = curves;
        activation = new Activation(unit, curves);
        unit.packets()
                .refuse(
                        Authority.class,
                        (authority, origin) -> !ModeTable.permits(unit.mode(), authority.mode()),
                        "5.1.2 no authority in this mode");
        unit.packets()
                .on(
                        Authority.class,
                        (authority, origin) -> unit.bus().publish(new Events.AuthorityGranted(authority, origin)));
        unit.packets().refuse(Authority.class, (authority, origin) -> unit.cab() == Cab.B, DESK_B);
        unit.bus().on(Events.AuthorityGranted.class, this::append);
        unit.bus().on(Events.AuthorityCut.class, cut -> cutAll(cut.endM()));
        unit.bus().on(Events.DeleteAuthorities.class, event -> deleteAll(event.rule()));
        unit.bus().on(Events.EmergencyBegun.class, event -> hold(event.stopM()));
        unit.bus().on(Events.EmergencyOver.class, event -> resume());
    }

    /** Runs once the whole telegram has been stored, so an authority finds the description that came with it (5.1.2.2). */
    void process() {
        if (emergency != null && !emergency.setsStop) {
            // A stop beyond the end of authority begins to matter when that authority is deleted.
            setStop(emergency);
        }
        activation.proceed(emergency != null);
        while (emergency == null && activation.isIdle() && !waiting.isEmpty()) {
            activation.begin(waiting.remove());
            activation.proceed(false);
        }
    }

    /** Whether the authority in force is the last that has come, and no emergency has touched it. */
    boolean isSettled() {
        return emergency == null && activation.isIdle() && waiting.isEmpty();
    }

    private void append(Events.AuthorityGranted granted) {
        if (unit.cab() == Cab.B) {
            unit.note("authority", "refused", DESK_B);
            return;
        }
        waiting.add(Grant.of(granted.authority(), granted.origin()));
        if (emergency != null) {
            emergency.superseded |= granted.origin().isRadio();
            unit.note("authority", "held", "5.1.2 emergency");
        }
    }

    private void cutAll(double endM) {
        List<Grant> uncut = List.copyOf(waiting);
        waiting.clear();
        uncut.forEach(grant -> waiting.add(grant.cutAt(endM)));
        activation.cutAt(endM);
        if (emergency != null && emergency.earlier != null) {
            emergency.earlier = emergency.earlier.cutAt(endM);
        }
        Grant current = curves.grant();
        if (current != null && current.reachesPast(endM)) {
            curves.replace(current.cutAt(endM).returned());
            unit.desk()
                    .tell(
                            Topic.AUTHORITY_SHORTENED,
                            "to "
                                    + Math.round(
                                            Math.min(endM, current.authority().endM())) + " m",
                            "4 shortened authority");
        }
    }

    private void deleteAll(String rule) {
        waiting.clear();
        activation.abandon(rule);
        if (emergency != null) {
            emergency.earlier = null;
        }
        if (emergency == null || !emergency.setsStop) {
            curves.putInForce(null);
        } else {
            curves.replace(new Grant(Authority.to(emergency.stopM, unit.mode()), Timers.NEVER, Grant.Kind.LONE_STOP));
        }
        unit.note("authority", "deleted", rule);
    }

    private void hold(double stopM) {
        Emergency begun = emergency == null ? new Emergency() : emergency;
        if (emergency == null) {
            emergency = begun;
            begun.earlier = curves.grant();
            activation.abandon("5.1.4.1 emergency").ifPresent(waiting::addFirst);
        }
        if (stopM < begun.stopM) {
            begun.stopM = stopM;
            setStop(begun);
        }
    }

    private void setStop(Emergency begun) {
        Grant current = curves.grant();
        double stopM = begun.stopM;
        // An emergency stop never lets the train go further, or for longer, than it already may.
        if (bites(stopM, current)) {
            begun.setsStop = true;
            curves.replace(new Grant(
                    Authority.to(
                            current == null
                                    ? stopM
                                    : Math.min(stopM, current.authority().endM()),
                            unit.mode()),
                    current == null ? Timers.NEVER : current.expiryMs(),
                    curves.hasAuthority() ? Grant.Kind.STOP : Grant.Kind.LONE_STOP));
            unit.note("authority", "shortened", "5.1.4.2 emergency curves");
            boolean inReach = !curves.lacksCurveToStop()
                    && Judgement.canKeepTo(unit.position(), curves.profile(), Judgement.Passed.EMERGENCY_BRAKE);
            unit.bus().publish(new Events.StopSet(inReach));
        }
    }

    private boolean bites(double stopM, @Nullable Grant current) {
        if (current == null) {
            return ModeTable.supervisedIn(unit.mode()) != ModeTable.Supervised.AUTHORITY;
        }
        return stopM <= current.authority().endM() || current.reachesPast(stopM);
    }

    private void resume() {
        Emergency over = emergency;
        emergency = null;
        if (over == null || !over.setsStop) {
            return;
        }
        activation.abandon("5.1.2.1 emergency over");
        if (over.earlier == null) {
            curves.putInForce(null);
        } else if (!over.superseded) {
            waiting.addFirst(over.earlier.returned());
        }
    }
}
