package org.signalbench.steps.positioning;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.input.Node;
import org.signalbench.steps.fixtures.FixtureKind;
import org.signalbench.steps.fixtures.Fixtures;
import org.signalbench.sut.hardware.GnssEnvironment;
import org.signalbench.sut.hardware.Rates;
import org.signalbench.sut.kernel.Simulation;

/** The fixture that says how well GNSS works in one kind of surroundings. */
public final class EnvironmentFile {
    public static final FixtureKind<EnvironmentFile> KIND = new FixtureKind<>(
            "gnss", "GNSS environment", EnvironmentFile.class, (root, problems) -> new EnvironmentFile(root));

    /** Ten a second: more would come and go within one cycle. */
    static final int MAX_PER_H = 36_000;

    private static final int MAX_M = 100_000;
    private static final long MAX_HOLD_MS = Duration.ofHours(1).toMillis();
    private static final long STANDARD_HOLD_MS = 1_000;
    private static final double STANDARD_ERROR_SHARE = 0.2;
    private static final GnssEnvironment.Normal NO_BIAS = new GnssEnvironment.Normal(0, 0);

    private final GnssEnvironment.@Nullable Signals signals;

    private EnvironmentFile(Node root) {
        if (root.find("blocked").map(Node::flag).orElse(false)) {
            root.entries().forEach((field, value) -> {
                if (!field.equals("blocked")) {
                    value.refuse(field + " has no effect where all signals are blocked", "Remove one of the two.");
                }
            });
            signals = null;
        } else {
            signals = signals(root.allow("blocked", "protection_level", "error_share", "hold_ms", "outages", "bias"));
        }
    }

    static GnssEnvironment named(String name, Fixtures fixtures) {
        return new GnssEnvironment(name, fixtures.get(KIND, name).signals);
    }

    static GnssEnvironment exact(double protectionLevelM) {
        GnssEnvironment.Normal level = new GnssEnvironment.Normal(protectionLevelM, 0);
        return new GnssEnvironment(
                "exact", new GnssEnvironment.Signals(level, 0, MAX_HOLD_MS, Rates.NEVER, Rates.NEVER, NO_BIAS));
    }

    private static GnssEnvironment.Signals signals(Node root) {
        Optional<Node> bias =
                root.find("bias").map(node -> node.allow("begin_per_h", "end_per_h", "mean_m", "deviation_m"));
        return new GnssEnvironment.Signals(
                normal(root.get("protection_level").allow("mean_m", "deviation_m"), 0),
                root.find("error_share").map(share -> share.number(0, 100)).orElse(STANDARD_ERROR_SHARE),
                root.find("hold_ms")
                        .map(hold -> hold.wholeNumber(Simulation.CYCLE_MS, MAX_HOLD_MS))
                        .orElse(STANDARD_HOLD_MS),
                root.find("outages")
                        .map(node -> rates(node.allow("begin_per_h", "end_per_h")))
                        .orElse(Rates.NEVER),
                bias.map(EnvironmentFile::rates).orElse(Rates.NEVER),
                bias.map(node -> normal(node, -MAX_M)).orElse(NO_BIAS));
    }

    private static GnssEnvironment.Normal normal(Node node, double lowestMeanM) {
        return new GnssEnvironment.Normal(
                node.get("mean_m").number(lowestMeanM, MAX_M),
                node.get("deviation_m").number(0, MAX_M));
    }

    private static Rates rates(Node node) {
        return new Rates(
                node.get("begin_per_h").number(0, MAX_PER_H),
                node.get("end_per_h").number(0, MAX_PER_H));
    }
}
