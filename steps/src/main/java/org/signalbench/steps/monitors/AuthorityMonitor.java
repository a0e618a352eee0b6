package org.signalbench.steps.monitors;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.text.Numbers;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.hardware.Fleet;
import org.signalbench.sut.hardware.Train;
import org.signalbench.sut.interlocking.InterlockingOutput;
import org.signalbench.sut.interlocking.TransitState;
import org.signalbench.sut.railway.SignalBox;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Passage;
import org.signalbench.sut.track.Signal;
import org.signalbench.sut.track.Stretches;
import org.signalbench.sut.track.Track;
import org.signalbench.sut.track.Way;

/** The track that is added to an authority holds no signal at stop, no loose point and, unless on sight, no vehicle. */
public final class AuthorityMonitor {
    private record Interlocked(SignalBox box, StopSignalMonitor signals) {}

    private record Transit(String zone, Heading heading) {}

    private static final double HAIR_M = 1e-6;

    private final Track track;
    private final Fleet fleet;
    private final Alarm alarm;
    private final Set<Transit> locked = new HashSet<>();
    private @Nullable Interlocked interlocked;

    public AuthorityMonitor(Track track, Fleet fleet, Alarms alarms) {
        this.track = track;
        this.fleet = fleet;
        alarm = alarms.of(Breach.UNSAFE_AUTHORITY);
    }

    /** Without an interlocking, signals and points are not judged. */
    public void join(SignalBox box, StopSignalMonitor signals) {
        interlocked = new Interlocked(box, signals);
        box.port().watch(output -> {
            if (output.message() instanceof InterlockingOutput.TransitStatus status) {
                Transit transit = new Transit(status.zone(), status.heading());
                if (status.state() == TransitState.FREE) {
                    locked.remove(transit);
                } else {
                    locked.add(transit);
                }
            }
        });
    }

    /** {@code heldToM} is the end of the last authority of this kind, or NaN. Positions count along the way. */
    public void look(Train train, Way way, MovementAuthority authority, double heldToM) {
        Heading heading = authority.heading();
        double frontM = way.positionOf(train.front()).orElse(Double.NaN);
        double fromM = heading.distanceM(frontM, heldToM) > 0 ? heldToM : frontM;
        alarm.arm();
        if (Double.isNaN(frontM)) {
            raise(train, "lies along another way than the train");
        } else if (heading.distanceM(fromM, authority.endM()) > HAIR_M) {
            if (interlocked != null) {
                lookAtRoutes(train, way, heading, fromM, authority.endM(), interlocked);
            }
            if (authority.kind() == MovementAuthority.Kind.FULL_SUPERVISION) {
                lookAtVehicles(train, heading.distanceM(frontM, fromM), heading.distanceM(frontM, authority.endM()));
            }
        }
    }

    private void lookAtVehicles(Train train, double fromM, double toM) {
        Fleet.Gap gap = fleet.gapAhead(train, toM).orElse(null);
        if (gap != null && gap.metres() + gap.to().lengthM() > fromM && gap.metres() < toM - HAIR_M) {
            raise(
                    train,
                    "reaches " + Numbers.rounded(toM - gap.metres(), 1) + " m past the near end of train "
                            + gap.to().id());
        }
    }

    private void lookAtRoutes(Train train, Way way, Heading heading, double fromM, double toM, Interlocked line) {
        Stretches elements = way.elements();
        for (int index = elements.indexOfFront(fromM, heading);
                elements.contains(index)
                        && heading.distanceM(elements.get(index).entryM(heading), toM) > HAIR_M;
                index += heading.sign()) {
            Passage passage = heading == Heading.UP
                    ? way.passages().get(index)
                    : way.passages().get(index).reversed();
            double entryM = elements.get(index).entryM(heading);
            if (passage.lie() != null && heading.distanceM(fromM, entryM) > -HAIR_M && !isHeld(passage, line.box())) {
                raise(train, "covers point " + passage.element().id() + ", which is not locked " + passage.lie());
            }
            for (Signal signal : track.signalsOn(passage)) {
                double atM = heading.ahead(entryM, passage.alongM(signal.positionM()));
                if (heading.distanceM(fromM, atM) > -HAIR_M
                        && heading.distanceM(atM, toM) > HAIR_M
                        && line.signals().hasBeenAtStop(signal.id())) {
                    raise(train, "passes signal " + signal.id() + " at stop");
                }
            }
        }
    }

    private boolean isHeld(Passage point, SignalBox box) {
        return box.points().trueLie(point.element().id()).orElse(null) == point.lie()
                && point.ttds().stream()
                        .anyMatch(zone -> locked.contains(new Transit(zone, Heading.UP))
                                || locked.contains(new Transit(zone, Heading.DOWN)));
    }

    private void raise(Train train, String fault) {
        alarm.raise("the authority of train " + train.id() + " " + fault);
    }
}
