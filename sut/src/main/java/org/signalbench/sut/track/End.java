package org.signalbench.sut.track;

/** A port of an element. */
public record End(String element, String port) {
    @Override
    public String toString() {
        return element + "." + port;
    }
}
