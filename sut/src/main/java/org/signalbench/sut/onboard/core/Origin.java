package org.signalbench.sut.onboard.core;

/** How a packet came, and when its telegram was issued. */
public record Origin(Channel channel, long issuedMs) {
    public enum Channel {
        RADIO,
        BALISE,
        LOOP
    }

    public boolean isRadio() {
        return channel == Channel.RADIO;
    }
}
