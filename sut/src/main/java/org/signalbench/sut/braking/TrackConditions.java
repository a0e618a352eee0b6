package org.signalbench.sut.braking;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What the track does to braking. Slopes are in order of position and do not overlap; they may leave gaps. */
public record TrackConditions(List<Slope> slopes, List<Slippery> slippery, List<Ban> bans) {
    /** Uphill is positive. */
    public record Slope(double fromM, double toM, double permille) {}

    public record Slippery(double fromM, double toM) {}

    /** A curve does without the brake from here to its foot. */
    public record Ban(double fromM, SpecialBrake brake) {}

    public TrackConditions {
        slopes = List.copyOf(slopes);
        slippery = List.copyOf(slippery);
        bans = List.copyOf(bans);
    }

    /** The lowest gradient anywhere between the two places (SUBSET-026 3.13.4). */
    double lowestPermille(double rearM, double frontM, double unknownPermille) {
        double lowest = Double.POSITIVE_INFINITY;
        double knownToM = rearM;
        for (Slope slope : slopes) {
            if (slope.toM() > rearM && slope.fromM() < frontM) {
                lowest = Math.min(lowest, slope.permille());
                knownToM = slope.fromM() <= knownToM ? slope.toM() : knownToM;
            }
        }
        return knownToM < frontM ? Math.min(lowest, unknownPermille) : lowest;
    }

    boolean isSlippery(double rearM, double frontM) {
        return !slippery.isEmpty() && slippery.stream().anyMatch(zone -> zone.toM() > rearM && zone.fromM() < frontM);
    }

    Set<SpecialBrake> bannedAt(double frontM) {
        return bans.isEmpty()
                ? Set.of()
                : bans.stream()
                        .filter(ban -> ban.fromM() < frontM)
                        .map(Ban::brake)
                        .collect(Collectors.toSet());
    }

    /** The positions of the front at which anything under a train of this length changes. */
    Places changes(double lengthM) {
        Places changes = new Places();
        for (Slope slope : slopes) {
            addFinite(changes, slope.fromM());
            addFinite(changes, slope.fromM() + lengthM);
            addFinite(changes, slope.toM());
            addFinite(changes, slope.toM() + lengthM);
        }
        for (Slippery zone : slippery) {
            addFinite(changes, zone.fromM());
            addFinite(changes, zone.toM() + lengthM);
        }
        for (Ban ban : bans) {
            addFinite(changes, ban.fromM());
        }
        return changes;
    }

    private static void addFinite(Places places, double positionM) {
        if (Double.isFinite(positionM)) {
            places.add(positionM);
        }
    }
}
