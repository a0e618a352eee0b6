package org.signalbench.sut.onboard.supervision;

import org.jspecify.annotations.Nullable;
import org.signalbench.sut.braking.Braking;
import org.signalbench.sut.braking.Target;
import org.signalbench.sut.etcs.Authority;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.NationalValue;
import org.signalbench.sut.etcs.TrackDescription;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Unit;

/** The authority in force and its profile, which is calculated again only when one of its inputs has changed. */
final class Curves {
    /** Published when another authority, or none, has come into force. */
    record InForce(@Nullable Grant grant) {
        boolean isNew() {
            return grant != null && grant.kind() == Grant.Kind.NEW;
        }
    }

    /** What a profile depends on besides the line, the train and the national values. */
    private record Inputs(@Nullable Authority authority, Mode mode, double frontM, double confidenceM) {}

    private record Calculated(Inputs inputs, Profile profile) {}

    private final Unit unit;
    private final LineAhead line = new LineAhead();
    private @Nullable Grant grant;
    private @Nullable Profile profile;
    private @Nullable Calculated last;
    private @Nullable Braking braking;
    private boolean stale = true;
    private double runStartM;
    private double barrierM = Double.POSITIVE_INFINITY;

    Curves(Unit unit) {
        this.unit = unit;
        runStartM = unit.position().frontM();
        unit.packets().on(TrackDescription.class, (packet, origin) -> {
            line.store(packet, origin);
            invalidate();
        });
        unit.bus().on(Events.DataChanged.class, event -> {
            braking = null;
            invalidate();
        });
        unit.bus().on(Events.Barrier.class, barrier -> {
            barrierM = barrier.atM();
            invalidate();
        });
        // A calculated release speed rises as the position becomes surer.
        unit.bus()
                .on(
                        Events.BalisePassed.class,
                        event -> stale |=
                                grant != null && grant.authority().release().source() == Authority.Source.CALCULATED);
        unit.bus().on(Events.ModeChanged.class, change -> {
            runStartM = unit.position().frontM();
            invalidate();
        });
    }

    @Nullable
    Grant grant() {
        return grant;
    }

    boolean hasAuthority() {
        return grant != null && grant.kind() != Grant.Kind.LONE_STOP;
    }

    Profile profile() {
        if (stale || profile == null) {
            Profile fresh = calculate(grant == null ? null : grant.authority(), unit.mode());
            profile = fresh.error() == null || profile == null ? fresh : fresh.backedBy(profile);
            stale = false;
        }
        return profile;
    }

    /** Whether an emergency has set a stop to which no curve exists. */
    boolean lacksCurveToStop() {
        if (grant == null || !grant.isStop()) {
            return false;
        }
        Target stop = Target.supervisedLocation(grant.authority().endM());
        return !profile().watches(stop);
    }

    /** The error that the authority's curves would have, or null. */
    @Nullable
    String errorOf(Authority authority) {
        return profileOf(authority).error();
    }

    Profile profileOf(Authority authority) {
        return calculate(authority, authority.mode());
    }

    void putInForce(@Nullable Grant next) {
        profile = null;
        replace(next);
    }

    /** Unlike {@link #putInForce}, keeps the present curves if the new ones cannot be calculated. */
    void replace(@Nullable Grant next) {
        grant = next;
        stale = true;
        unit.bus().publish(new InForce(next));
    }

    private void invalidate() {
        stale = true;
        last = null;
    }

    // An authority is tried before it comes into force, mostly at the same instant.
    private Profile calculate(@Nullable Authority authority, Mode mode) {
        Inputs inputs = new Inputs(
                authority, mode, unit.position().frontM(), unit.position().confidenceM());
        if (last == null || !last.inputs().equals(inputs)) {
            last = new Calculated(inputs, calculateAfresh(authority, mode));
        }
        return last.profile();
    }

    private Profile calculateAfresh(@Nullable Authority authority, Mode mode) {
        line.dropBehind(unit.position().minSafeRearM());
        double runEndM =
                mode == Mode.SR ? runStartM + unit.national().get(NationalValue.D_NVSTFF) : Double.POSITIVE_INFINITY;
        braking = braking == null
                ? new Braking(unit.train().braking(), unit.national().braking(), line.conditions())
                : braking.on(line.conditions());
        return new Calculation(unit, line, braking).profile(authority, Math.min(runEndM, barrierM));
    }
}
