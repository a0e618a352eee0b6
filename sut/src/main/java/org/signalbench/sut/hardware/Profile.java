package org.signalbench.sut.hardware;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** A value that changes in steps along a line. */
final class Profile<T> {
    private final NavigableMap<Double, T> fromEach = new TreeMap<>();

    /** The step that was last looked up. A train asks in every cycle, and seldom leaves it. */
    private T recent;

    private double recentFromM;
    private double recentToM;

    Profile(T everywhere) {
        recent = everywhere;
        fromEach.put(Double.NEGATIVE_INFINITY, everywhere);
    }

    void set(double fromM, double toM, T value) {
        T beyond = at(toM);
        fromEach.subMap(fromM, toM).clear();
        fromEach.put(fromM, value);
        fromEach.put(toM, beyond);
        recentToM = recentFromM;
    }

    T at(double positionM) {
        if (!(positionM >= recentFromM && positionM < recentToM)) {
            Map.Entry<Double, T> step = Objects.requireNonNull(fromEach.floorEntry(positionM));
            recent = step.getValue();
            recentFromM = step.getKey();
            recentToM = Objects.requireNonNullElse(fromEach.higherKey(positionM), Double.POSITIVE_INFINITY);
        }
        return recent;
    }

    /** Each place in the range at which a value begins, in rising order. */
    Map<Double, T> changes(double fromM, double toM) {
        return fromEach.subMap(fromM, toM);
    }
}
