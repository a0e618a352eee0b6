package org.signalbench.steps.positioning;

import org.signalbench.sut.hardware.Component;
import org.signalbench.sut.railway.Localisation;

/** The parts of a train's positioning that can fail. */
public enum Device {
    GNSS_RECEIVER("GNSS receiver"),
    BALISE_READER("balise reader"),
    ODOMETER("odometer");

    static final String PATTERN = "GNSS receiver|balise reader|odometer";

    private final String words;

    Device(String words) {
        this.words = words;
    }

    Component of(Localisation unit) {
        return switch (this) {
            case GNSS_RECEIVER -> unit.receiver().component();
            case BALISE_READER -> unit.sensors().baliseReader();
            case ODOMETER -> unit.sensors().wheelSensor();
        };
    }

    @Override
    public String toString() {
        return words;
    }
}
