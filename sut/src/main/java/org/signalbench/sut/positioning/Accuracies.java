package org.signalbench.sut.positioning;

/**
 * The fixed terms of the bound L_doubt.
 *
 * @param placementM Q_LOCACC: how far a balise may be from its place in the database
 * @param physicalDetectionM how exactly the reader finds a physical balise, where the odometry offset does not hold it
 * @param virtualDetectionM EVbdAcc: the static error in detecting a virtual balise
 * @param odometryOffsetM the part of OdoAcc that is there from the balise on
 * @param odometryPct the part of OdoAcc that grows with the distance from the balise
 */
public record Accuracies(
        double placementM,
        double physicalDetectionM,
        double virtualDetectionM,
        double odometryOffsetM,
        double odometryPct) {
    /** Q_LOCACC is the default of SUBSET-026, and odometry that of SUBSET-041. EVbdAcc is an assumption. */
    public static final Accuracies STANDARD = new Accuracies(12, 0, 5, 5, 5);

    double afterPhysicalM() {
        return physicalDetectionM + placementM;
    }

    double afterVirtualM(double protectionLevelM) {
        return Math.max(0, protectionLevelM - virtualDetectionM) + virtualDetectionM + placementM;
    }

    double odometryM(double runM) {
        return odometryOffsetM + Math.abs(runM) * odometryPct / 100;
    }
}
