package org.signalbench.sut.onboard.supervision;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.core.ModeTable;
import org.signalbench.sut.onboard.core.Unit;

/** Brings one authority into force, with the change of mode that it or a calculation error calls for (5.1.4.1, 5.1.4.2). */
final class Activation {
    /** {@code grant} is null if only the mode has to change, because the curves are in force already. */
    private record Pending(@Nullable Grant grant, Mode mode, String rule) {}

    private static final String ERROR = "5.1.4.1 calculation error";

    private final Unit unit;
    private final Curves curves;
    private @Nullable Pending pending;
    private @Nullable String reportedError;

    Activation(Unit unit, Curves curves) {
        this.unit = unit;
        this.curves = curves;
    }

    boolean isIdle() {
        return pending == null;
    }

    void begin(Grant grant) {
        String error = curves.errorOf(grant.authority());
        if (error == null) {
            Mode mode = grant.kind() == Grant.Kind.NEW ? grant.authority().mode() : unit.mode();
            pending = new Pending(grant, mode, "5.1.4.1 the authority's mode");
        } else {
            fail(grant, error, true);
        }
    }

    void cutAt(double endM) {
        if (pending != null && pending.grant() != null) {
            pending = new Pending(pending.grant().cutAt(endM), pending.mode(), pending.rule());
        }
    }

    /** Gives up the work in hand, and returns its authority. */
    Optional<Grant> abandon(String rule) {
        Optional<Grant> grant = Optional.ofNullable(pending).map(Pending::grant);
        pending = null;
        reportedError = null;
        unit.desk().withdraw(Topic.CALCULATION_ERROR, rule);
        return grant;
    }

    void proceed(boolean inEmergency) {
        if (pending != null && !unit.desk().isAsking(Topic.CALCULATION_ERROR) && isSlowEnoughFor(pending.mode())) {
            complete(pending);
        }
        if (pending == null) {
            // New data, or an emergency stop, can spoil curves that are in force.
            String error = curves.profile().error();
            if (error != null && reportedError == null && unit.mode() != Mode.PT) {
                fail(null, error, !inEmergency);
                proceed(inEmergency);
            }
            reportedError = error;
        }
    }

    private boolean isSlowEnoughFor(Mode mode) {
        return mode == unit.mode() || unit.position().speedKmh() <= ModeTable.limitKmh(mode, unit.national());
    }

    private void complete(Pending done) {
        pending = null;
        if (unit.enter(done.mode(), done.rule()) && done.grant() != null) {
            curves.putInForce(done.grant());
            unit.note("authority", "in force", done.rule());
        }
    }

    private void fail(@Nullable Grant grant, String error, boolean needsAcknowledgement) {
        reportedError = error;
        pending = new Pending(grant, Mode.SR, ERROR);
        unit.desk().tell(Topic.CALCULATION_ERROR, error, ERROR);
        if (needsAcknowledgement) {
            unit.desk()
                    .ask(Topic.CALCULATION_ERROR, ERROR, () -> unit.note("calculation error", "acknowledged", ERROR));
        }
    }
}
