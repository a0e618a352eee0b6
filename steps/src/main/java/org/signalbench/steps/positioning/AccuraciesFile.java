package org.signalbench.steps.positioning;

import org.signalbench.reports.input.Node;
import org.signalbench.steps.fixtures.FixtureKind;
import org.signalbench.sut.positioning.Accuracies;

/** The fixture that holds the fixed terms of L_doubt. One that is left out keeps its standard value. */
public final class AccuraciesFile {
    public static final FixtureKind<Accuracies> KIND =
            new FixtureKind<>("positioning", "positioning fixture", Accuracies.class, (root, problems) -> read(root));

    private static final int MAX_Q_LOCACC_M = 63;
    private static final int MAX_M = 1_000;

    private AccuraciesFile() {}

    private static Accuracies read(Node root) {
        root.allow("placement_m", "physical_detection_m", "virtual_detection_m", "odometry_offset_m", "odometry_pct");
        Accuracies standard = Accuracies.STANDARD;
        return new Accuracies(
                term(root, "placement_m", MAX_Q_LOCACC_M, standard.placementM()),
                term(root, "physical_detection_m", MAX_M, standard.physicalDetectionM()),
                term(root, "virtual_detection_m", MAX_M, standard.virtualDetectionM()),
                term(root, "odometry_offset_m", MAX_M, standard.odometryOffsetM()),
                term(root, "odometry_pct", 100, standard.odometryPct()));
    }

    private static double term(Node root, String field, double highest, double standard) {
        return root.find(field).map(node -> node.number(0, highest)).orElse(standard);
    }
}
