package org.signalbench.sut.hardware;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The true gradients of a line, in per mille, uphill positive. It is level where none is set. */
public final class Gradients {
    private final TreeMap<Double, Double> fromEach = new TreeMap<>(Map.of(Double.NEGATIVE_INFINITY, 0.0));

    public void set(double fromM, double toM, double permille) {
        double beyond = at(toM);
        fromEach.subMap(fromM, toM).clear();
        fromEach.put(fromM, permille);
        fromEach.put(toM, beyond);
    }

    /** What a train of even weight feels. */
    public double meanBetween(double rearM, double frontM) {
        double rise = 0;
        double reachedM = rearM;
        double permille = at(rearM);
        for (Map.Entry<Double, Double> change : fromEach.subMap(rearM, frontM).entrySet()) {
            rise += permille * (change.getKey() - reachedM);
            reachedM = change.getKey();
            permille = change.getValue();
        }
        return (rise + permille * (frontM - reachedM)) / (frontM - rearM);
    }

    private double at(double positionM) {
        return Objects.requireNonNull(fromEach.floorEntry(positionM)).getValue();
    }
}
