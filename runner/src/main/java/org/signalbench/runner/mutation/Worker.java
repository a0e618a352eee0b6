package org.signalbench.runner.mutation;

import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.instrument.ClassDefinition;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.result.Verdict;
import org.signalbench.runner.plan.Plan;
import org.signalbench.steps.fixtures.Fixtures;

/** The process in which faults are planted. It answers one {@link Job} after another until its input ends. */
public final class Worker {
    /** The answer to {@link Job.Start} if a fault that was there from the start has broken it. */
    static final String BROKEN = "broken";

    static final int EXIT_STUCK = 70;

    private static final int TIME_OUTS_FOR_A_FAULT = 3;
    private static final long WORK_TO_START = 2_000_000_000L;
    private static final Duration CPU_FOR_A_SCENARIO = Duration.ofMinutes(2);
    private static final AtomicReference<Instrumentation> INSTRUMENTATION = new AtomicReference<>();
    private static final AtomicInteger SCENARIOS_BEGUN = new AtomicInteger();

    private final Plan plan;
    private final Performer performer;
    private final int faults;
    private Job.@Nullable Code planted;

    private Worker(Job.Start start) {
        plan = Selection.plan(Path.of(start.workingDirectory()), start.paths());
        performer = new Performer(plan);
        faults = start.faults();
    }

    public static void premain(String options, Instrumentation instrumentation) {
        INSTRUMENTATION.set(instrumentation);
    }

    public static void main(String[] arguments) throws IOException, ClassNotFoundException, UnmodifiableClassException {
        ObjectOutputStream answers = new ObjectOutputStream(new BufferedOutputStream(System.out));
        answers.flush();
        System.setOut(System.err);
        ObjectInputStream jobs = new ObjectInputStream(System.in);
        Thread watchdog = new Thread(Worker::haltWhenStuck);
        watchdog.setDaemon(true);
        watchdog.start();
        try {
            Worker worker = start((Job.Start) jobs.readObject(), answers);
            while (worker != null) {
                Object job = jobs.readObject();
                answer(job instanceof Job.Survey survey ? worker.survey(survey) : worker.hunt((Job.Hunt) job), answers);
            }
        } catch (EOFException noMoreJobs) {
            System.exit(0);
        }
    }

    private static @Nullable Worker start(Job.Start start, ObjectOutputStream answers)
            throws IOException, ClassNotFoundException {
        try {
            Probes.watch(start.faults());
            Probes.allow(WORK_TO_START);
            // All constants are made now. One that was made under a fault would outlive it.
            for (Map<String, byte[]> classes : List.of(Classes.ofRailway(), Classes.ofSteps())) {
                for (String name : classes.keySet()) {
                    Class.forName(name.replace('/', '.'));
                }
            }
            Job.Footprint loading = footprint("");
            Worker worker = new Worker(start);
            answer(loading, answers);
            return worker;
        } catch (RuntimeException | ExceptionInInitializerError failure) {
            failure.printStackTrace();
            answer(BROKEN, answers);
            return null;
        } finally {
            if (Probes.hasOverrun()) {
                Runtime.getRuntime().halt(EXIT_STUCK);
            }
        }
    }

    private Job.Footprint survey(Job.Survey survey) {
        Probes.watch(faults);
        // Fixtures of its own, or what reading them runs would be put down to the first scenario alone.
        Performer.Ending ending =
                perform(survey.scenario(), plan.settings().fixtures().unread(), Long.MAX_VALUE);
        return footprint(ending.failure());
    }

    private Job.Result hunt(Job.Hunt hunt) throws ClassNotFoundException, UnmodifiableClassException {
        plant(hunt.code());
        Fixtures fixtures = plan.settings().fixtures().unread();
        Set<String> open = new HashSet<>(hunt.openRequirements());
        Map<Integer, Verdict> verdicts = new LinkedHashMap<>();
        int timeOuts = 0;
        for (Job.Chance chance : hunt.chances()) {
            List<String> requirements =
                    plan.selected().get(chance.scenario()).scenario().requirements();
            if (timeOuts < TIME_OUTS_FOR_A_FAULT && (verdicts.isEmpty() || !Collections.disjoint(open, requirements))) {
                Verdict verdict = perform(chance.scenario(), fixtures, chance.allowedWork())
                        .verdict();
                if (verdict == null) {
                    timeOuts++;
                } else if (verdict != Verdict.PASSED) {
                    verdicts.put(chance.scenario(), verdict);
                    if (verdict == Verdict.FAILED) {
                        requirements.forEach(open::remove);
                    }
                }
            }
        }
        return new Job.Result(verdicts, timeOuts > 0);
    }

    private Performer.Ending perform(int scenario, Fixtures fixtures, long allowedWork) {
        SCENARIOS_BEGUN.incrementAndGet();
        return performer.perform(plan.selected().get(scenario), fixtures, allowedWork);
    }

    private void plant(Job.Code code) throws ClassNotFoundException, UnmodifiableClassException {
        List<ClassDefinition> changes = new ArrayList<>(List.of(definition(code.className(), code.faulty())));
        if (planted != null && !planted.className().equals(code.className())) {
            changes.add(definition(planted.className(), planted.sound()));
        }
        Objects.requireNonNull(INSTRUMENTATION.get()).redefineClasses(changes.toArray(ClassDefinition[]::new));
        planted = code;
    }

    private static ClassDefinition definition(String name, byte[] code) throws ClassNotFoundException {
        return new ClassDefinition(Class.forName(name.replace('/', '.')), code);
    }

    private static Job.Footprint footprint(String failure) {
        return new Job.Footprint(Probes.marked(Probes.REACHED), Probes.marked(Probes.CHANGED), Probes.work(), failure);
    }

    private static void answer(Object answer, ObjectOutputStream answers) throws IOException {
        answers.writeObject(answer);
        answers.reset();
        answers.flush();
    }

    /** For a loop outside the railway, where no work is counted. Processor time does not grow with the load. */
    private static void haltWhenStuck() {
        int scenario = -1;
        Duration since = Duration.ZERO;
        while (true) {
            Duration used = ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
            if (scenario != SCENARIOS_BEGUN.get()) {
                scenario = SCENARIOS_BEGUN.get();
                since = used;
            } else if (used.minus(since).compareTo(CPU_FOR_A_SCENARIO) > 0) {
                Runtime.getRuntime().halt(EXIT_STUCK);
            }
            LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
        }
    }
}
