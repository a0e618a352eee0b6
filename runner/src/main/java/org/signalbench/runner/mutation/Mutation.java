package org.signalbench.runner.mutation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitest.mutationtest.engine.MutationDetails;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.Place;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.mutation.Equivalents;
import org.signalbench.reports.mutation.Fate;
import org.signalbench.reports.mutation.Fault;
import org.signalbench.reports.mutation.Finding;
import org.signalbench.reports.mutation.Measurement;
import org.signalbench.reports.output.Scratch;
import org.signalbench.runner.plan.Plan;

/** Measures how many faults the scenarios catch. */
public final class Mutation {
    /** Told how far each stage has come. */
    public interface Listener {
        /** Returns what to call for each piece that is done. Any thread may call it. */
        Runnable stage(int pieces, String what);
    }

    /** {@code earlier} are findings whose caught faults are taken over and not tried again. */
    public record Options(String narrowing, List<Finding> earlier, int countLimit, int threads) {}

    private final Checkout checkout;
    private final Selection selection;
    private final Options options;
    private final Equivalents equivalents;
    private final Plan plan;
    private final Pit pit = new Pit();

    /** Throws {@link BadInput} for a suite or a list of equivalent faults that is wrong. */
    public Mutation(Checkout checkout, Selection selection, Options options) {
        this.checkout = checkout;
        this.selection = selection;
        this.options = options;
        Problems problems = new Problems();
        equivalents = new Equivalents(checkout.equivalents(), problems);
        Optional<Plan> planned =
                problems.attempt(() -> Selection.plan(selection.workingDirectory(), selection.paths()));
        problems.throwIfAny();
        plan = planned.orElseThrow();
    }

    public Measurement measure(Listener listener) throws IOException {
        String fingerprint = checkout.fingerprint();
        Map<String, byte[]> classes = Classes.ofRailway();
        List<Mutant> all = pit.mutants(classes, selection::hasFile, checkout);
        if (all.isEmpty()) {
            throw new BadInput(
                    Place.of("--file"),
                    "there is no code to plant a fault in",
                    "Give the start of a path below " + Checkout.SOURCES + " that belongs to the subsystem.");
        }
        Map<Fault.Key, Finding.Catch> caughtEarlier = new HashMap<>();
        for (Finding finding : options.earlier()) {
            Optional.ofNullable(finding.caughtBy())
                    .ifPresent(by -> caughtEarlier.put(finding.fault().key(), by));
        }
        RequirementCounts counts = new RequirementCounts(plan, selection, options.countLimit());
        Iterator<Finding> hunted = hunt(
                        all.stream()
                                .filter(mutant -> !caughtEarlier.containsKey(
                                        mutant.fault().key()))
                                .toList(),
                        classes,
                        counts,
                        listener)
                .iterator();
        List<Finding> findings = new ArrayList<>();
        for (Mutant mutant : all) {
            Fault fault = mutant.fault();
            Finding.Catch by = caughtEarlier.get(fault.key());
            findings.add(
                    by == null
                            ? hunted.next()
                            : new Finding(
                                    Subsystems.of(fault.file()), fault, Fate.CAUGHT, by, equivalents.reasonFor(fault)));
        }
        if (!fingerprint.equals(checkout.fingerprint())) {
            throw new BadInput(
                    Place.of(checkout.root().toString()),
                    "code, features or fixtures changed during the measurement",
                    "Measure again.");
        }
        return new Measurement(
                selection.scope(),
                options.narrowing(),
                fingerprint,
                plan.selected().size(),
                findings,
                options.countLimit(),
                counts.strengths(),
                equivalents.problems(findings, selection::hasFile));
    }

    private List<Finding> hunt(
            List<Mutant> mutants, Map<String, byte[]> classes, RequirementCounts counts, Listener listener)
            throws IOException {
        Map<String, Map<Integer, MutationDetails>> byClass = new HashMap<>();
        for (int number = 0; number < mutants.size(); number++) {
            Mutant mutant = mutants.get(number);
            byClass.computeIfAbsent(mutant.className(), name -> new HashMap<>()).put(number, mutant.details());
        }
        Map<String, byte[]> probed = new HashMap<>();
        Map<String, byte[]> metered = new HashMap<>();
        classes.forEach((name, bytes) -> {
            probed.put(name, Instrumenter.probed(bytes, byClass.getOrDefault(name, Map.of())));
            metered.put(name, Instrumenter.metered(bytes));
        });
        try (Scratch folder = new Scratch()) {
            Path scratch = folder.path();
            Path agent = WorkerProcess.agentIn(scratch);
            Job.Start start = new Job.Start(selection.workingDirectory().toString(), selection.paths(), mutants.size());
            Survey survey = new Survey(
                    plan.selected(),
                    new Workers(agent, Classes.write(probed, scratch.resolve("probed")), start, options.threads()),
                    listener.stage(plan.selected().size(), "scenarios without a fault"));
            return new Hunter(plan, pit, survey, metered, counts, equivalents)
                    .hunt(
                            mutants,
                            new Workers(
                                    agent,
                                    Classes.write(metered, scratch.resolve("metered")),
                                    start,
                                    options.threads()),
                            listener.stage(mutants.size(), "faults"));
        }
    }
}
