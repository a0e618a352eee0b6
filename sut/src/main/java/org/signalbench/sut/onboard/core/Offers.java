package org.signalbench.sut.onboard.core;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.onboard.Choice;
import org.signalbench.sut.onboard.DriverInput;
import org.signalbench.sut.onboard.DriverOutput;

/** The choices that the driver is offered: one set at a time, until one is selected or the mode changes. */
public final class Offers {
    private record Open(List<Choice> choices, Consumer<Choice> whenSelected) {}

    private final Unit unit;
    private @Nullable Open open;

    Offers(Unit unit) {
        this.unit = unit;
        unit.bus().on(DriverInput.Select.class, selection -> select(selection.choice()));
        unit.bus().on(Events.ModeChanged.class, change -> close("the mode has changed"));
    }

    public void offer(List<Choice> choices, String rule, Consumer<Choice> whenSelected) {
        open = new Open(choices, whenSelected);
        unit.send(new DriverOutput.Offer(choices), rule);
    }

    private void select(Choice choice) {
        Open answered = open;
        if (answered != null && answered.choices().contains(choice)) {
            close("selected");
            answered.whenSelected().accept(choice);
        }
    }

    private void close(String rule) {
        if (open != null) {
            open = null;
            unit.send(new DriverOutput.Offer(List.of()), rule);
        }
    }
}
