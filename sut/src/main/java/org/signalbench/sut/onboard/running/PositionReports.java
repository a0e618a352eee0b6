package org.signalbench.sut.onboard.running;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.RunningPacket.ReportParameters;
import org.signalbench.sut.etcs.RunningPacket.ReportParameters.Occasion;
import org.signalbench.sut.etcs.TrainPacket;
import org.signalbench.sut.kernel.Timers;
import org.signalbench.sut.onboard.OnboardInput;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Position;
import org.signalbench.sut.onboard.core.Timer;
import org.signalbench.sut.onboard.core.Unit;

/** Reports the position when the RBC's parameters say so (nets 5.6.2 and 5.6.2.1). */
public final class PositionReports {
    private static final Set<Mode> SILENT = EnumSet.of(Mode.PO, Mode.SU, Mode.IS, Mode.SF);

    private final Unit unit;
    private final Timer cycle;
    private final List<Double> placesM = new ArrayList<>();
    private ReportParameters parameters = ReportParameters.NONE;
    private boolean atNextBalise;
    private double cycleStartOdometerM;
    private double lastFrontM;
    private @Nullable String reason;

    private PositionReports(Unit unit) {
        this.unit = unit;
        cycle = unit.timer(this::cycleOver);
    }

    public static void install(Unit unit) {
        PositionReports reports = new PositionReports(unit);
        unit.packets()
                .refuse(
                        ReportParameters.class,
                        (packet, origin) -> !origin.isRadio() || !reports.isActive(),
                        "5.6.2 only from the RBC, in level 2 or 3");
        unit.packets().on(ReportParameters.class, (packet, origin) -> reports.adopt(packet));
        unit.bus().on(Events.BalisePassed.class, event -> reports.balisePassed());
        unit.bus().on(Events.AuthorityGranted.class, event -> {
            if (event.origin().isRadio()) {
                reports.wantIf(Occasion.EVERY_AUTHORITY, "5.6.2.1 authority");
            }
        });
        unit.bus().on(RadioAuthorities.Admitted.class, event -> {
            if (!event.acknowledged()) {
                reports.wantIf(Occasion.UNACKNOWLEDGED_AUTHORITY, "5.6.2.1 authority without acknowledgement");
            }
        });
        unit.bus().on(OnboardInput.RadioStatus.class, status -> {
            if (status.connected()) {
                reports.reason = "5.6.2 the radio has connected";
            }
        });
        unit.always(reports::follow);
    }

    private boolean isActive() {
        return unit.level().hasRadio() && !SILENT.contains(unit.mode());
    }

    private void adopt(ReportParameters given) {
        parameters = given;
        placesM.clear();
        placesM.addAll(given.placesM());
        atNextBalise = given.occasions().contains(Occasion.NEXT_BALISE);
        cycleStartOdometerM = unit.position().odometerM();
        lastFrontM = unit.position().frontM();
        startCycle();
        wantIf(Occasion.AT_ONCE, "5.6.2.1 at once");
    }

    private void startCycle() {
        cycle.start(Objects.requireNonNullElse(parameters.cycleMs(), Timers.NEVER));
    }

    private void cycleOver() {
        reason = "5.6.2 time cycle";
        startCycle();
    }

    private void balisePassed() {
        wantIf(Occasion.EVERY_BALISE, "5.6.2.1 every balise");
        if (atNextBalise) {
            atNextBalise = false;
            reason = "5.6.2.1 next balise";
        }
    }

    private void wantIf(Occasion occasion, String rule) {
        if (parameters.occasions().contains(occasion)) {
            reason = rule;
        }
    }

    private void follow() {
        if (isActive()) {
            followDistance();
            if (reason != null) {
                report(reason);
            }
        } else if (!parameters.equals(ReportParameters.NONE)) {
            adopt(ReportParameters.NONE);
        }
        reason = null;
    }

    // Both rules hold whichever cab leads.
    private void followDistance() {
        Position position = unit.position();
        Double cycleM = parameters.cycleM();
        if (cycleM != null && Math.abs(position.odometerM() - cycleStartOdometerM) >= cycleM) {
            cycleStartOdometerM = position.odometerM();
            reason = "5.6.2 distance cycle";
        }
        if (!placesM.isEmpty()
                && placesM.removeIf(placeM -> (placeM - lastFrontM) * (placeM - position.frontM()) <= 0)) {
            reason = "5.6.2 place";
        }
        lastFrontM = position.frontM();
    }

    private void report(String rule) {
        if (parameters.optimised()) {
            unit.radio().send(new TrainPacket.OptimisedReport(unit.radio().location()), rule);
        } else {
            unit.radio().reportPosition(rule);
        }
    }
}
