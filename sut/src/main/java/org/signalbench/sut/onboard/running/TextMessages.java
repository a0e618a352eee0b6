package org.signalbench.sut.onboard.running;

import java.util.ArrayDeque;
import java.util.Deque;
import org.signalbench.sut.etcs.CodedText;
import org.signalbench.sut.etcs.IncidentPacket;
import org.signalbench.sut.etcs.RunningPacket;
import org.signalbench.sut.onboard.DriverInput;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.core.Unit;

/** Coded texts between the track and the driver (net 5.3). */
final class TextMessages {
    private static final String RULE = "5.3 text message";

    private final Unit unit;
    private final Deque<RunningPacket.TextMessage> waiting = new ArrayDeque<>();

    private TextMessages(Unit unit) {
        this.unit = unit;
    }

    static void install(Unit unit) {
        TextMessages texts = new TextMessages(unit);
        unit.packets().onlyFromRbc(RunningPacket.TextMessage.class, RULE);
        unit.packets().on(RunningPacket.TextMessage.class, (message, origin) -> {
            texts.waiting.add(message);
            texts.showNext();
        });
        unit.bus().on(DriverInput.SendText.class, input -> {
            if (unit.radio().isInUse()) {
                unit.radio().assure("text " + input.text().words(), new IncidentPacket.DriverText(input.text()), RULE);
            }
        });
    }

    // A text that awaits its acknowledgement stays on the display, so that the driver knows what is acknowledged.
    private void showNext() {
        while (!waiting.isEmpty() && !unit.desk().isAsking(Topic.TEXT_MESSAGE)) {
            RunningPacket.TextMessage message = waiting.remove();
            unit.desk().tell(Topic.TEXT_MESSAGE, message.text().words(), RULE);
            if (message.acknowledge()) {
                unit.desk().ask(Topic.TEXT_MESSAGE, RULE, () -> read(message.text()));
            }
        }
    }

    private void read(CodedText text) {
        unit.radio().assure("read " + text.words(), new IncidentPacket.TextRead(text), "5.3 text acknowledged");
        showNext();
    }
}
