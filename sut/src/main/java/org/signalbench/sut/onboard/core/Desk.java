package org.signalbench.sut.onboard.core;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.onboard.DriverInput;
import org.signalbench.sut.onboard.DriverOutput;
import org.signalbench.sut.onboard.Topic;

/** The dialogue with the driver. An acknowledgement that nothing asked for changes nothing. */
public final class Desk {
    private static final Set<Topic> CHANGING_THE_MODE = EnumSet.of(
            Topic.CALCULATION_ERROR,
            Topic.AUTHORITY_TIME_OUT,
            Topic.BALISE_ERROR,
            Topic.LEVEL_TRANSITION,
            Topic.LEVEL_TRANSITION_IN_SR);

    private final Unit unit;
    private final Map<Topic, Runnable> open = new EnumMap<>(Topic.class);

    Desk(Unit unit) {
        this.unit = unit;
        unit.bus().on(DriverInput.Acknowledge.class, answer -> acknowledge(answer.topic()));
    }

    public void tell(Topic topic, String detail, String rule) {
        unit.send(new DriverOutput.Notice(topic, detail), rule);
    }

    /** Does not ask twice while the prompt is open. */
    public void ask(Topic topic, String rule, Runnable whenAcknowledged) {
        if (open.put(topic, whenAcknowledged) == null) {
            unit.send(new DriverOutput.Prompt(topic), rule);
        }
    }

    public void withdraw(Topic topic, String rule) {
        if (!open.isEmpty() && open.remove(topic) != null) {
            unit.send(new DriverOutput.PromptClosed(topic), rule);
        }
    }

    public boolean isAsking(Topic topic) {
        return open.containsKey(topic);
    }

    private void acknowledge(Topic topic) {
        Runnable action = open.get(topic);
        if (action != null && unit.mode() != Mode.PO && !mustWait(topic)) {
            withdraw(topic, "acknowledged");
            action.run();
        }
    }

    // Taken now, it would cut data entry short, or be used up without its change of mode.
    private boolean mustWait(Topic topic) {
        return CHANGING_THE_MODE.contains(topic)
                && (unit.mode() == Mode.SU || unit.awaitsTrainData() || ModeTable.isOutOfService(unit.mode()));
    }
}
