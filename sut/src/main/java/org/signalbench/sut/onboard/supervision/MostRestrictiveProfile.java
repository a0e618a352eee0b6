package org.signalbench.sut.onboard.supervision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.signalbench.sut.braking.BrakingTrain;
import org.signalbench.sut.braking.Places;
import org.signalbench.sut.braking.Target;

/** The lowest limit for each position of the front. Every limit holds until the rear has left it (net 5.1.3). */
final class MostRestrictiveProfile {
    private final double[] startsM;
    private final double[] limitsKmh;
    private final List<Target> drops = new ArrayList<>();

    MostRestrictiveProfile(List<Restriction> restrictions, BrakingTrain train) {
        double lengthM = train.lengthM();
        Places starts = new Places();
        starts.add(Double.NEGATIVE_INFINITY);
        for (Restriction each : restrictions) {
            starts.add(each.fromM());
            starts.add(each.toM() + lengthM);
        }
        startsM = starts.toArray();
        limitsKmh = new double[startsM.length];
        Arrays.fill(limitsKmh, train.maxSpeedKmh());
        double[] unknownPermille = new double[startsM.length];
        for (Restriction restriction : restrictions) {
            for (int i = indexAt(restriction.fromM()); startsM[i] < restriction.toM() + lengthM; i++) {
                if (restriction.kmh() < limitsKmh[i]) {
                    limitsKmh[i] = restriction.kmh();
                    unknownPermille[i] = restriction.unknownPermille();
                }
            }
        }
        for (int i = 1; i < startsM.length; i++) {
            if (limitsKmh[i] < limitsKmh[i - 1]) {
                drops.add(new Target(Target.Kind.SPEED_DECREASE, startsM[i], limitsKmh[i], unknownPermille[i]));
            }
        }
    }

    double lowestKmh(double fromM, double toM) {
        int i = indexAt(fromM);
        double lowest = limitsKmh[i];
        while (++i < startsM.length && startsM[i] <= toM) {
            lowest = Math.min(lowest, limitsKmh[i]);
        }
        return lowest;
    }

    List<Target> drops() {
        return drops;
    }

    private int indexAt(double positionM) {
        int found = Arrays.binarySearch(startsM, positionM);
        return found >= 0 ? found : -found - 2;
    }
}
