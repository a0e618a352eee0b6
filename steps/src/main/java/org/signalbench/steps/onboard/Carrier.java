package org.signalbench.steps.onboard;

import java.util.List;
import java.util.stream.Stream;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.ForwardReference;
import org.signalbench.steps.language.Providing;
import org.signalbench.steps.positioning.BaliseNames;

/** The way by which a packet reaches the train. {@code balise} is empty unless that is a balise. */
public record Carrier(Channel channel, String balise) implements Providing, ForwardReference {
    /** For the steps that act on the next packet. */
    public static final String PACKET = "a packet for the on-board";

    public static final String RADIO_PACKET = "a packet that the radio carries";

    public enum Channel {
        RADIO,
        LOOP,
        BALISE
    }

    @Override
    public List<String> provides() {
        return channel == Channel.RADIO ? List.of(PACKET, RADIO_PACKET) : List.of(PACKET);
    }

    @Override
    public void checkBetween(List<Object> earlier, List<Object> later) {
        if (channel == Channel.BALISE
                && !later.contains(balise)
                && Stream.concat(earlier.stream(), later.stream()).noneMatch(this::isPlacedBy)) {
            throw new BadValue(
                    "this step would have no effect: no step lays balise " + balise + ", and no later one reads it",
                    "Check its name, or add a step like this:\n  When the on-board reads balise " + balise
                            + "\n  Given balise " + balise + " really lies at 2000 m");
        }
    }

    private boolean isPlacedBy(Object argument) {
        return argument.equals(new MissingBalise(balise))
                || BaliseNames.in(argument).anyMatch(balise::equals);
    }
}
