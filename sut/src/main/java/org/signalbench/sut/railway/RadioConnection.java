package org.signalbench.sut.railway;

import java.util.List;
import org.signalbench.sut.hardware.RadioLink;

/** Both directions of the radio between a train and the RBC. */
public interface RadioConnection {
    RadioLink<?> toRbc();

    RadioLink<?> toTrain();

    default List<RadioLink<?>> radio() {
        return List.of(toRbc(), toTrain());
    }

    default void setUp(boolean up) {
        radio().forEach(link -> link.setUp(up));
    }
}
