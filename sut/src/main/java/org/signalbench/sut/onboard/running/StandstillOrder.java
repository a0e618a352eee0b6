package org.signalbench.sut.onboard.running;

import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.core.Unit;

/** An order from the RBC that the driver is told of at once, and carries out by acknowledging it at standstill. */
final class StandstillOrder {
    private final Unit unit;
    private final Topic topic;
    private final String rule;
    private final Runnable action;
    private boolean given;

    StandstillOrder(Unit unit, Topic topic, String rule, Runnable action) {
        this.unit = unit;
        this.topic = topic;
        this.rule = rule;
        this.action = action;
        unit.always(this::follow);
    }

    void give() {
        given = true;
        unit.desk().tell(topic, "", rule);
    }

    void drop() {
        given = false;
        unit.desk().withdraw(topic, rule);
    }

    private void follow() {
        if (given && unit.position().isAtStandstill()) {
            unit.desk().ask(topic, rule, () -> {
                given = false;
                action.run();
            });
        } else if (given) {
            unit.desk().withdraw(topic, rule);
        }
    }
}
