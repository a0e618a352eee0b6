package org.signalbench.steps.onboard;

import static org.signalbench.steps.onboard.OnboardBench.ONBOARD;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.DataTableType;
import io.cucumber.java.en.Then;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.signalbench.reports.text.Numbers;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Step;
import org.signalbench.sut.kernel.Distance;
import org.signalbench.sut.kernel.Speed;
import org.signalbench.sut.onboard.DriverOutput;
import org.signalbench.sut.onboard.DriverOutput.Status;
import org.signalbench.sut.onboard.TrainOutput;
import org.signalbench.sut.onboard.TrainOutput.Application;

/** Finds out where the on-board's limits lie by running a train over them, so it needs nothing but messages. */
public final class ApproachSteps {
    private static final double TOLERANCE_M = 0.25;

    /** In the order in which a train meets them. */
    public enum Limit {
        INDICATION,
        PERMITTED,
        WARNING,
        SERVICE_BRAKE,
        EMERGENCY_BRAKE
    }

    public record Distances(Map<Limit, Double> metresBefore) {}

    private record Probe(Limit limit, double metresBefore, boolean passed) {}

    private final Bench bench;
    private final OnboardBench onboard;

    public ApproachSteps(Bench bench, OnboardBench onboard) {
        this.bench = bench;
        this.onboard = onboard;
    }

    @DataTableType
    public Distances distances(DataTable table) {
        Cells row = Cells.onlyRow(
                table,
                Arrays.stream(Limit.values()).map(OnboardParameters::spell).toArray(String[]::new));
        Map<Limit, Double> metres = new EnumMap<>(Limit.class);
        for (Limit limit : Limit.values()) {
            row.metres(OnboardParameters.spell(limit)).ifPresent(before -> metres.put(limit, before));
        }
        if (metres.isEmpty()) {
            throw new BadValue("the table gives no distance, so nothing would be checked", "Fill in one cell or more.");
        }
        return new Distances(metres);
    }

    @Then("a train at {speed} meets these limits before {distance}")
    @Step(
            meaning =
                    "Reports that steady speed 0.25 m before and after each limit. Its status or brake must come between the two. Any of the columns indication, permitted, warning, service brake, emergency brake.",
            example =
                    "a train at 72 km/h meets these limits before 5000 m\n| warning | service brake | emergency brake |\n| 340 m | 300 m | 240 m |",
            needs = ONBOARD,
            excludes = RunningTrainSteps.RUNNING)
    public void meets(Speed speed, Distance target, Distances expected) {
        meetsAccelerating(speed, 0.0, target, expected);
    }

    @Then("a train at {speed}, accelerating by {acceleration}, meets these limits before {distance}")
    @Step(
            meaning =
                    "Reports that speed and acceleration 0.25 m before and after each limit. Its status or brake must come between the two.",
            example =
                    "a train at 72 km/h, accelerating by 0.4 m/s², meets these limits before 5000 m\n| emergency brake |\n| 257.12 m |",
            needs = ONBOARD,
            excludes = RunningTrainSteps.RUNNING)
    public void meetsAccelerating(Speed speed, Double mps2, Distance target, Distances expected) {
        List<Probe> probes = new ArrayList<>();
        expected.metresBefore().forEach((limit, metres) -> {
            probes.add(new Probe(limit, metres + TOLERANCE_M, false));
            probes.add(new Probe(limit, metres - TOLERANCE_M, true));
        });
        probes.sort(Comparator.comparingDouble(Probe::metresBefore).reversed());
        for (Probe probe : probes) {
            onboard.report(target.metres() - probe.metresBefore(), speed.kmh(), mps2);
            if (hasPassed(probe.limit()) != probe.passed()) {
                throw bench.mismatch(
                        describe(probe, probe.passed()),
                        describe(probe, !probe.passed()) + "\n" + onboard.view().summary());
            }
        }
    }

    private static String describe(Probe probe, boolean passed) {
        return Numbers.rounded(probe.metresBefore(), 3) + " m before the target the "
                + OnboardParameters.spell(probe.limit()) + " limit " + (passed ? "has been passed" : "is still ahead");
    }

    private boolean hasPassed(Limit limit) {
        Status status = onboard.view()
                .latest(DriverOutput.Display.class)
                .map(DriverOutput.Display::status)
                .orElse(Status.NORMAL);
        Application brake = onboard.view()
                .latest(TrainOutput.BrakeCommand.class)
                .map(TrainOutput.BrakeCommand::brake)
                .orElse(Application.NONE);
        return switch (limit) {
            case INDICATION -> status.compareTo(Status.INDICATION) >= 0;
            case PERMITTED -> status.compareTo(Status.OVERSPEED) >= 0;
            case WARNING -> status.compareTo(Status.WARNING) >= 0;
            case SERVICE_BRAKE -> brake != Application.NONE;
            case EMERGENCY_BRAKE -> brake == Application.EMERGENCY;
        };
    }
}
