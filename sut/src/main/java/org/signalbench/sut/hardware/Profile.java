package org.signalbench.sut.hardware;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** A value that changes in steps along a line. */
final class Profile<T> {
    private final NavigableMap<Double, T> fromEach = new TreeMap<>();

    Profile(T everywhere) {
        fromEach.put(Double.NEGATIVE_INFINITY, everywhere);
    }

    void set(double fromM, double toM, T value) {
        T beyond = at(toM);
        fromEach.subMap(fromM, toM).clear();
        fromEach.put(fromM, value);
        fromEach.put(toM, beyond);
    }

    T at(double positionM) {
        return Objects.requireNonNull(fromEach.floorEntry(positionM)).getValue();
    }

    /** Each place in the range at which a value begins, in rising order. */
    Map<Double, T> changes(double fromM, double toM) {
        return fromEach.subMap(fromM, toM);
    }
}
