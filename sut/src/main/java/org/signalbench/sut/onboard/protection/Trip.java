package org.signalbench.sut.onboard.protection;

import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.TrainOutput;
import org.signalbench.sut.onboard.core.Brakes;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Unit;

/** Holds the emergency brake for as long as the mode is PT, and lets the driver go on in SR after standstill. */
public final class Trip {
    private static final String LEFT = "PT left";

    private final Unit unit;
    private final Brakes.Demand brake;

    private Trip(Unit unit) {
        this.unit = unit;
        brake = unit.brakes().newDemand();
    }

    public static void install(Unit unit) {
        Trip trip = new Trip(unit);
        unit.bus().on(Events.TripTrain.class, trip::begin);
        unit.always(trip::follow);
    }

    private void begin(Events.TripTrain event) {
        if (unit.enter(Mode.PT, event.rule())) {
            brake.apply(TrainOutput.Application.EMERGENCY, event.rule());
            unit.desk().tell(Topic.TRIP, event.detail(), event.rule());
            unit.bus().publish(new Events.DeleteAuthorities(event.rule()));
        }
    }

    private void follow() {
        if (unit.mode() != Mode.PT) {
            brake.withdraw(LEFT);
            unit.desk().withdraw(Topic.TRIP, LEFT);
            return;
        }
        // Also where another procedure, or the start, has set the mode.
        brake.apply(TrainOutput.Application.EMERGENCY, "PT");
        if (unit.position().isAtStandstill()) {
            unit.desk().ask(Topic.TRIP, "standstill in PT", () -> unit.enter(Mode.SR, "trip acknowledged"));
        }
    }
}
