package org.signalbench.sut.onboard.levels;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.onboard.OnboardInput;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.ModeTable;
import org.signalbench.sut.onboard.core.Unit;

/** Trips a shunting movement that passes one of the balises which bound its area (net 3.2). */
final class ShuntingArea {
    private static final String RULE = "3.2 boundary passed";

    private final Unit unit;
    private List<String> boundary = List.of();
    private @Nullable String passed;

    ShuntingArea(Unit unit) {
        this.unit = unit;
        // Any balise counts, whatever linking makes of it: a shunting movement follows no announced way.
        unit.bus().on(OnboardInput.BaliseTelegram.class, telegram -> check(telegram.balise()));
        unit.bus().on(Events.ModeChanged.class, change -> {
            if (change.to() != Mode.SH
                    && ModeTable.supervisedIn(change.to()).compareTo(ModeTable.Supervised.TOP_SPEED) >= 0) {
                boundary = List.of();
            }
        });
        unit.always(this::explainAtStandstill);
    }

    void bound(List<String> balises) {
        boundary = balises;
    }

    private void check(String balise) {
        if (unit.mode() == Mode.SH && boundary.contains(balise)) {
            passed = balise;
            unit.bus().publish(new Events.TripTrain("the shunting area was left", RULE));
        }
    }

    private void explainAtStandstill() {
        if (passed != null && unit.position().isAtStandstill()) {
            unit.desk().tell(Topic.SHUNTING_BOUNDARY, "balise " + passed + " bounds the shunting area", RULE);
            passed = null;
        }
    }
}
