package org.signalbench.sut.rbc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.signalbench.sut.braking.TrackConditions;
import org.signalbench.sut.etcs.Chainage;
import org.signalbench.sut.etcs.RunningPacket;
import org.signalbench.sut.etcs.SpeedLimit;
import org.signalbench.sut.etcs.TrackDescription;
import org.signalbench.sut.etcs.TrackPacket;

/**
 * The main way's speeds, gradients and axle loads, in its own metres.
 *
 * @param speedKmh holds everywhere; {@code limits} can only lower it
 * @param slopes uphill is positive for a train that faces up. The line is level elsewhere
 */
public record LineData(
        double speedKmh,
        List<SpeedLimit> limits,
        List<TrackConditions.Slope> slopes,
        List<RunningPacket.AxleLoadLimit> axleLoads) {
    public static final LineData PLAIN = new LineData(160, List.of(), List.of(), List.of());

    /** The same along another way. */
    LineData along(DoubleUnaryOperator convert) {
        if (limits.isEmpty() && slopes.isEmpty() && axleLoads.isEmpty()) {
            return this;
        }
        return new LineData(
                speedKmh,
                limits.stream()
                        .map(limit -> new SpeedLimit(
                                convert.applyAsDouble(limit.fromM()),
                                convert.applyAsDouble(limit.toM()),
                                limit.kmh(),
                                limit.trainClass(),
                                limit.fromAxleLoadT()))
                        .toList(),
                slopes.stream()
                        .map(slope -> new TrackConditions.Slope(
                                convert.applyAsDouble(slope.fromM()),
                                convert.applyAsDouble(slope.toM()),
                                slope.permille()))
                        .toList(),
                axleLoads.stream()
                        .map(limit -> new RunningPacket.AxleLoadLimit(
                                convert.applyAsDouble(limit.fromM()),
                                convert.applyAsDouble(limit.toM()),
                                limit.axleLoadT()))
                        .toList());
    }

    /** For a train whose body and authority lie between two of its own positions. */
    List<TrackPacket> describe(Chainage chainage, double fromM, double toM) {
        List<SpeedLimit> speeds = new ArrayList<>(List.of(new SpeedLimit(fromM, toM, speedKmh, null, 0)));
        for (SpeedLimit limit : limits) {
            double lowerM = chainage.lower(limit.fromM(), limit.toM());
            double upperM = chainage.upper(limit.fromM(), limit.toM());
            if (upperM > fromM && lowerM < toM) {
                speeds.add(new SpeedLimit(lowerM, upperM, limit.kmh(), limit.trainClass(), limit.fromAxleLoadT()));
            }
        }
        List<TrackConditions.Slope> inclined = new ArrayList<>(List.of(new TrackConditions.Slope(fromM, toM, 0)));
        for (TrackConditions.Slope slope : slopes) {
            double lowerM = chainage.lower(slope.fromM(), slope.toM());
            double upperM = chainage.upper(slope.fromM(), slope.toM());
            if (upperM > fromM && lowerM < toM) {
                inclined.add(new TrackConditions.Slope(
                        lowerM, upperM, slope.permille() * chainage.heading().sign()));
            }
        }
        List<TrackPacket> packets = new ArrayList<>();
        packets.add(new TrackDescription.SpeedProfile(TrackDescription.ProfileKind.CONVENTIONAL, List.copyOf(speeds)));
        packets.add(new TrackDescription.GradientProfile(List.copyOf(inclined)));
        for (RunningPacket.AxleLoadLimit limit : axleLoads) {
            double lowerM = chainage.lower(limit.fromM(), limit.toM());
            double upperM = chainage.upper(limit.fromM(), limit.toM());
            if (upperM > fromM && lowerM < toM) {
                packets.add(new RunningPacket.AxleLoadLimit(lowerM, upperM, limit.axleLoadT()));
            }
        }
        return packets;
    }
}
