package org.signalbench.sut.etcs;

import java.util.Locale;
import org.signalbench.sut.track.Heading;

/** Permission to run between two positions on the main way, from the rear of the train. It replaces any earlier one. */
public record MovementAuthority(String train, Kind kind, Heading heading, double startM, double endM) {
    public enum Kind {
        FULL_SUPERVISION,
        ON_SIGHT;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
