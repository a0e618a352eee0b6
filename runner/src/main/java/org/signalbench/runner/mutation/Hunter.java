package org.signalbench.runner.mutation;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.mutation.Equivalents;
import org.signalbench.reports.mutation.Fate;
import org.signalbench.reports.mutation.Fault;
import org.signalbench.reports.mutation.Finding;
import org.signalbench.reports.result.Scenario;
import org.signalbench.reports.result.Verdict;
import org.signalbench.runner.plan.Plan;

/** Finds the fate of each fault. */
final class Hunter {
    private static final Finding.Catch BEFORE_ANY_SCENARIO =
            new Finding.Catch("the check before the run", Verdict.ERROR);

    private final Plan plan;
    private final Pit pit;
    private final Survey survey;
    private final Map<String, byte[]> sound;
    private final RequirementCounts counts;
    private final Equivalents equivalents;

    Hunter(
            Plan plan,
            Pit pit,
            Survey survey,
            Map<String, byte[]> sound,
            RequirementCounts counts,
            Equivalents equivalents) {
        this.plan = plan;
        this.pit = pit;
        this.survey = survey;
        this.sound = sound;
        this.counts = counts;
        this.equivalents = equivalents;
    }

    List<Finding> hunt(List<Mutant> mutants, Workers workers, Runnable onFault) {
        Finding[] findings = new Finding[mutants.size()];
        // Faults that few scenarios touch come first. They fill the requirements' counts at little cost.
        List<Integer> order = IntStream.range(0, mutants.size())
                .boxed()
                .sorted(Comparator.comparingInt(survey::scenariosChangedBy))
                .toList();
        workers.share(mutants.size(), (worker, turn) -> {
            int number = order.get(turn);
            Mutant mutant = mutants.get(number);
            String subsystem = Subsystems.of(mutant.fault().file());
            List<Job.Chance> chances = survey.changedBy(number, subsystem);
            Optional<Object> answer =
                    chances.isEmpty() ? Optional.of(new Job.Result(Map.of(), false)) : worker.ask(job(mutant, chances));
            Optional<Job.Result> result = Optional.of((Job.Result) answer.orElse(Job.Result.STUCK));
            if (survey.changesLoading(number) && result.get().verdicts().isEmpty()) {
                result = workers.huntFromTheStart(job(mutant, survey.all(subsystem)));
            }
            findings[number] = result.map(ended -> judge(mutant.fault(), survey.reaches(number), ended))
                    .orElseGet(() -> finding(mutant.fault(), Fate.CAUGHT, BEFORE_ANY_SCENARIO));
            onFault.run();
            return answer.isPresent();
        });
        return List.of(findings);
    }

    private Job.Hunt job(Mutant mutant, List<Job.Chance> chances) {
        return new Job.Hunt(
                new Job.Code(
                        mutant.className(),
                        Instrumenter.metered(pit.classWith(mutant)),
                        Objects.requireNonNull(sound.get(mutant.className()))),
                chances,
                counts.open());
    }

    private Finding judge(Fault fault, boolean reached, Job.Result result) {
        counts.credit(result.verdicts().entrySet().stream()
                .collect(Collectors.toMap(entry -> scenario(entry.getKey()), Map.Entry::getValue)));
        return result.verdicts().entrySet().stream()
                .findFirst()
                .map(first -> finding(
                        fault,
                        Fate.CAUGHT,
                        new Finding.Catch(scenario(first.getKey()).place(), first.getValue())))
                .orElseGet(() -> finding(
                        fault,
                        result.timedOut() ? Fate.TIMED_OUT : reached ? Fate.SURVIVED : Fate.NEVER_REACHED,
                        null));
    }

    private Finding finding(Fault fault, Fate fate, Finding.@Nullable Catch caughtBy) {
        return new Finding(Subsystems.of(fault.file()), fault, fate, caughtBy, equivalents.reasonFor(fault));
    }

    private Scenario scenario(int number) {
        return plan.selected().get(number).scenario();
    }
}
