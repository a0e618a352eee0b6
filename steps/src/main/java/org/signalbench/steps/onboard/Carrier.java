package org.signalbench.steps.onboard;

/** The way by which a packet reaches the train. {@code balise} is empty unless that is a balise. */
public record Carrier(Channel channel, String balise) {
    public enum Channel {
        RADIO,
        LOOP,
        BALISE
    }
}
