package org.signalbench.steps.onboard;

import java.lang.reflect.RecordComponent;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.signalbench.steps.monitors.Alarms;
import org.signalbench.steps.monitors.DangerPointMonitor;
import org.signalbench.sut.etcs.Authority;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.TrackPacket;
import org.signalbench.sut.onboard.DriverOutput;
import org.signalbench.sut.onboard.OnboardInput;
import org.signalbench.sut.onboard.OnboardOutput;

/**
 * Shows the monitor the running train's danger point: the farthest that any authority sent to it has given. A nearer
 * one may have come too late, or have been rightly refused.
 */
final class DangerPointWatch {
    private static final Set<Mode> UNDER_AUTHORITY = EnumSet.of(Mode.FS, Mode.OS, Mode.PT);

    private final DangerPointMonitor monitor;
    private OptionalDouble dangerPointM = OptionalDouble.empty();
    private boolean underAuthority;

    DangerPointWatch(Alarms alarms) {
        monitor = new DangerPointMonitor(alarms, "the train");
    }

    void sent(OnboardInput input) {
        if (!(input instanceof OnboardInput.Odometer)) {
            findAuthorities(input);
        }
    }

    void take(OnboardOutput output) {
        if (output instanceof DriverOutput.LevelAndMode state) {
            underAuthority = UNDER_AUTHORITY.contains(state.mode());
        }
    }

    void look(double trueFrontM) {
        if (dangerPointM.isEmpty()) {
            return;
        }
        if (underAuthority) {
            monitor.look(trueFrontM, dangerPointM.getAsDouble());
        } else if (trueFrontM > dangerPointM.getAsDouble()) {
            dangerPointM = OptionalDouble.empty();
        }
    }

    // An authority may be wrapped in any number of packets.
    private void findAuthorities(@Nullable Object part) {
        if (part instanceof Authority authority) {
            double givenM = authority.supervisedLocationM();
            dangerPointM = authority.endSpeedKmh() > 0
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(Math.max(givenM, dangerPointM.orElse(givenM)));
        } else if (part instanceof List<?> list) {
            list.forEach(this::findAuthorities);
        } else if (part instanceof OnboardInput || part instanceof TrackPacket) {
            for (RecordComponent component : part.getClass().getRecordComponents()) {
                try {
                    findAuthorities(component.getAccessor().invoke(part));
                } catch (ReflectiveOperationException messagesArePublic) {
                    throw new IllegalStateException(messagesArePublic);
                }
            }
        }
    }
}
