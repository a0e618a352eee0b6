package org.signalbench.sut.etcs;

import java.util.Locale;

/** A balise as the train's database has it. Positions rise in the direction of travel. */
public record MappedBalise(String id, Kind kind, double positionM) {
    public enum Kind {
        PHYSICAL,
        VIRTUAL;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
