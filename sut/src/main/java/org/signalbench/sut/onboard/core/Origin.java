package org.signalbench.sut.onboard.core;

/**
 * How a packet came, and when its telegram was issued.
 *
 * @param number the telegram's place among all that the RBC has sent; 0 for a balise or loop
 */
public record Origin(Channel channel, long issuedMs, long number) {
    public Origin(Channel channel, long issuedMs) {
        this(channel, issuedMs, 0);
    }

    public enum Channel {
        RADIO,
        BALISE,
        LOOP
    }

    public boolean isRadio() {
        return channel == Channel.RADIO;
    }
}
