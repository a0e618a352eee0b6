package org.signalbench.steps.atp;

import java.time.Duration;
import org.signalbench.reports.input.Node;
import org.signalbench.steps.fixtures.FixtureKind;
import org.signalbench.sut.atp.AtpConfig;

/** The fixture that holds an ATP's three values. One that is left out keeps its standard value. */
public final class AtpSettings {
    public static final FixtureKind<AtpConfig> KIND =
            new FixtureKind<>("atp", "ATP settings fixture", AtpConfig.class, (root, problems) -> read(root));

    private static final long MAX_MS = Duration.ofHours(24).toMillis();

    private AtpSettings() {}

    private static AtpConfig read(Node root) {
        root.allow("delta_v_kmh", "warning_ms", "tolerance_ms");
        AtpConfig standard = AtpConfig.STANDARD;
        return new AtpConfig(
                root.find("delta_v_kmh").map(node -> node.number(0, 1_000)).orElse(standard.deltaVKmh()),
                root.find("warning_ms").map(node -> node.wholeNumber(1, MAX_MS)).orElse(standard.warningMs()),
                root.find("tolerance_ms")
                        .map(node -> node.wholeNumber(1, MAX_MS))
                        .orElse(standard.toleranceMs()));
    }
}
