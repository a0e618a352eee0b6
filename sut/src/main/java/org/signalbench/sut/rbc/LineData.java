package org.signalbench.sut.rbc;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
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
        Stream<SpeedLimit> lower = limits.stream()
                .map(limit -> new SpeedLimit(
                        chainage.lower(limit.fromM(), limit.toM()),
                        chainage.upper(limit.fromM(), limit.toM()),
                        limit.kmh(),
                        limit.trainClass(),
                        limit.fromAxleLoadT()))
                .filter(limit -> limit.toM() > fromM && limit.fromM() < toM);
        List<SpeedLimit> speeds = Stream.concat(Stream.of(new SpeedLimit(fromM, toM, speedKmh, null, 0)), lower)
                .toList();
        Stream<TrackConditions.Slope> inclined = slopes.stream()
                .map(slope -> new TrackConditions.Slope(
                        chainage.lower(slope.fromM(), slope.toM()),
                        chainage.upper(slope.fromM(), slope.toM()),
                        slope.permille() * chainage.heading().sign()))
                .filter(slope -> slope.toM() > fromM && slope.fromM() < toM);
        Stream<TrackPacket> weak = axleLoads.stream()
                .map(limit -> new RunningPacket.AxleLoadLimit(
                        chainage.lower(limit.fromM(), limit.toM()),
                        chainage.upper(limit.fromM(), limit.toM()),
                        limit.axleLoadT()))
                .filter(limit -> limit.toM() > fromM && limit.fromM() < toM)
                .map(TrackPacket.class::cast);
        Stream<TrackPacket> profiles = Stream.of(
                new TrackDescription.SpeedProfile(TrackDescription.ProfileKind.CONVENTIONAL, speeds),
                new TrackDescription.GradientProfile(
                        Stream.concat(Stream.of(new TrackConditions.Slope(fromM, toM, 0)), inclined)
                                .toList()));
        return Stream.concat(profiles, weak).toList();
    }
}
