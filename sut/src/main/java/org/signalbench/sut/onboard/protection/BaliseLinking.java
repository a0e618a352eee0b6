package org.signalbench.sut.onboard.protection;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.Link;
import org.signalbench.sut.etcs.NationalValue;
import org.signalbench.sut.etcs.SupervisionPacket;
import org.signalbench.sut.onboard.OnboardInput;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Origin;
import org.signalbench.sut.onboard.core.Position;
import org.signalbench.sut.onboard.core.Unit;

/** Lets a balise's telegram through only if the balise lies where linking announced it (nets A.9, A.9.1 and 5.5.1). */
public final class BaliseLinking {
    private final Unit unit;
    private final Position position;
    private final List<Link> expected = new ArrayList<>();
    private boolean everLinked;
    private @Nullable Link lastRead;

    private BaliseLinking(Unit unit) {
        this.unit = unit;
        position = unit.position();
    }

    public static void install(Unit unit) {
        BaliseLinking linking = new BaliseLinking(unit);
        unit.packets()
                .on(
                        SupervisionPacket.Linking.class,
                        (packet, origin) -> packet.links().forEach(linking::store));
        unit.bus().on(OnboardInput.BaliseTelegram.class, linking::check);
        unit.bus().on(Events.DeleteLinking.class, event -> linking.expected.clear());
        unit.always(linking::findMissed);
    }

    private void store(Link link) {
        everLinked = true;
        expected.removeIf(earlier -> earlier.balise().equals(link.balise()));
        // A repeated telegram may still name balises that the train has just read or left behind.
        if (!isBehind(link) && !link.equals(lastRead)) {
            expected.add(link);
        }
    }

    private void check(OnboardInput.BaliseTelegram telegram) {
        if (!everLinked) {
            accept(telegram);
            return;
        }
        expected.stream()
                .filter(link -> link.balise().equals(telegram.balise()))
                .findFirst()
                .ifPresentOrElse(
                        link -> checkWindow(link, telegram),
                        () -> unit.note("balise " + telegram.balise(), "ignored", "A.9.1 not linked"));
    }

    private void checkWindow(Link link, OnboardInput.BaliseTelegram telegram) {
        double antennaM = unit.train().antennaM();
        double offM = position.frontAt(telegram.odometerM()) - antennaM - link.positionM();
        if (Math.abs(offM) > toleranceM(link) + position.confidenceAt(telegram.odometerM())) {
            fail(link, "was found outside its window");
            return;
        }
        expected.remove(link);
        lastRead = link;
        if (link.recalibrates()) {
            position.calibrate(telegram.odometerM(), link.positionM() + antennaM, toleranceM(link));
            unit.note("position", "set by balise " + link.balise(), "A.9.1 recalibration");
        }
        accept(telegram);
    }

    private void accept(OnboardInput.BaliseTelegram telegram) {
        unit.bus().publish(new Events.BalisePassed(telegram.balise()));
        unit.packets().deliver(telegram.packets(), new Origin(Origin.Channel.BALISE, unit.nowMs()));
    }

    private void findMissed() {
        // Backwards, since a failure takes its link out.
        for (int i = expected.size() - 1; i >= 0; i--) {
            if (isBehind(expected.get(i))) {
                fail(expected.get(i), "was not found");
            }
        }
    }

    private boolean isBehind(Link link) {
        return position.minSafeAntennaM() > link.positionM() + toleranceM(link);
    }

    private void fail(Link link, String how) {
        expected.remove(link);
        unit.bus().publish(new Events.BaliseError(link.reaction(), "balise " + link.balise() + " " + how));
    }

    private double toleranceM(Link link) {
        Double given = link.toleranceM();
        return given == null ? unit.national().get(NationalValue.Q_NVLOCACC) : given;
    }
}
