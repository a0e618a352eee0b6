package org.signalbench.sut.interlocking;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.interlocking.Hold.Reason;
import org.signalbench.sut.interlocking.InterlockingOutput.SignalStatus;
import org.signalbench.sut.kernel.Memory;

/** GRAPHE_ETAT_SIGNAL (4.2): the use of one signal. The source stops there; the aspect is added. */
final class SignalGraph {
    /** One term of S_IT_ORIGINE_FORMES, S_IT_INTERM_FORMES or S_IT_ENJAMBE_FORMES, and what lies beyond the signal. */
    record Duty(RouteGraph route, SignalUse use, List<Zone> zones, List<PointGraph> points, SignalGraph next) {}

    private final String id;
    private final Publisher out;
    private final List<Duty> duties = new ArrayList<>();
    private final SignalStatus unused;
    private final Memory.Flag passed;
    private SignalStatus told;

    SignalGraph(String id, Box box) {
        this.id = id;
        out = box.out();
        passed = box.memory().flag();
        unused = new SignalStatus(id, SignalUse.UNUSED, Aspect.STOP, List.of());
        told = unused;
    }

    void add(Duty duty) {
        duties.add(duty);
    }

    String id() {
        return id;
    }

    SignalUse use() {
        Duty duty = duty();
        return duty == null ? SignalUse.UNUSED : duty.use();
    }

    /** A train that has entered keeps the signal at stop, so that it cannot open again behind it. */
    void noticeTrain() {
        Duty duty = duty();
        if (duty == null) {
            passed.set(false);
        } else if (told.aspect() != Aspect.STOP
                && duty.zones().get(0).isOccupied()
                && duty.route().mode() != RouteMode.PERMANENT) {
            passed.set(true);
        }
    }

    void allowAnotherTrain(RouteGraph commanded) {
        Duty duty = duty();
        if (duty != null && duty.route().equals(commanded)) {
            passed.set(false);
        }
    }

    void tell() {
        SignalStatus status = status();
        if (!status.equals(told)) {
            told = status;
            out.send(status, "4.2 signal");
        }
    }

    /** What was last said follows from the state, so it is worked out again and not kept in it. */
    void recall() {
        told = status();
    }

    private SignalStatus status() {
        Duty duty = duty();
        if (duty == null) {
            return unused;
        }
        if (duty.use() == SignalUse.STRADDLED) {
            return new SignalStatus(id, duty.use(), Aspect.STOP, List.of());
        }
        Holds holds = holds(duty);
        Aspect proceed = duty.next().isOpen() ? Aspect.CLEAR : Aspect.CAUTION;
        return new SignalStatus(id, duty.use(), holds.isEmpty() ? proceed : Aspect.STOP, holds.list());
    }

    private boolean isOpen() {
        Duty duty = duty();
        return duty != null && holds(duty).isEmpty();
    }

    private Holds holds(Duty duty) {
        Holds holds = new Holds()
                .addIf(
                        duty.route().state() == RouteState.RELEASING,
                        Reason.TIMED_RELEASE,
                        duty.route().id())
                .addIf(passed.get(), Reason.SIGNAL_PASSED, id);
        duty.points().forEach(point -> point.addMissingDetection(holds));
        // The transits need no test of their own: they are taken for as long as the route is formed.
        for (Zone zone : duty.zones()) {
            zone.addOccupation(holds);
            zone.addBlocking(holds);
        }
        return holds;
    }

    private @Nullable Duty duty() {
        for (Duty duty : duties) {
            if (duty.route().isLocked()) {
                return duty;
            }
        }
        return null;
    }
}
