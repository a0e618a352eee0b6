package org.signalbench.sut.railway;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.signalbench.sut.atp.Signal;
import org.signalbench.sut.etcs.Chainage;
import org.signalbench.sut.etcs.Level;

/**
 * What lies along the line for equipped trains. Positions are metres along a train's way, and all of it works in both
 * directions.
 *
 * @param levels the line is level 0 outside them. With none, a train stays in the level that it wakes in
 * @param speedKmh what level 1 tells trains
 */
public record Lineside(
        List<Zone<Signal>> atpCodes, List<Double> stopBeaconsM, List<Zone<Level>> levels, double speedKmh) {
    /** From the first place up to, but not at, the second. Of two that overlap, the later one counts. */
    public record Zone<T>(double fromM, double toM, T value) {}

    /** In the metres of the train that meets it. */
    record Border(double atM, Level from, Level to) {}

    Signal codeAt(double positionM) {
        return valueAt(atpCodes, positionM, Signal.BD);
    }

    /** In the order in which the train meets them. */
    List<Border> borders(Chainage chainage) {
        double stepM = chainage.heading().sign() * 0.001;
        return levels.stream()
                .flatMap(zone -> Stream.of(zone.fromM(), zone.toM()))
                .distinct()
                .filter(atM -> atM > 0 && atM < chainage.mainWay().lengthM())
                .map(atM -> new Border(
                        chainage.convert(atM),
                        valueAt(levels, atM - stepM, Level.LEVEL_0),
                        valueAt(levels, atM + stepM, Level.LEVEL_0)))
                .filter(border -> border.from() != border.to())
                .sorted(Comparator.comparingDouble(Border::atM))
                .toList();
    }

    private static <T> T valueAt(List<Zone<T>> zones, double positionM, T elsewhere) {
        T value = elsewhere;
        for (int i = 0; i < zones.size(); i++) {
            Zone<T> zone = zones.get(i);
            value = positionM >= zone.fromM() && positionM < zone.toM() ? zone.value() : value;
        }
        return value;
    }
}
