package org.signalbench.runner;

import java.util.function.UnaryOperator;
import org.signalbench.sut.atp.AtpOutput;
import org.signalbench.sut.kernel.Implementations;
import org.signalbench.sut.kernel.Reply;
import org.signalbench.sut.kernel.Subsystem;
import org.signalbench.sut.kernel.SubsystemType;

/** Scenarios and doubles that several tests of the harness use. */
final class Samples {
    /** Three steps that pass: 85 km/h is above 80. */
    static final String PASSING_STEPS = """
            Given the ATP is in charge under Speed80
            When ERTMS reports a speed of 85 km/h
            Then the ATP requests "bell"
            """;

    /** Three steps, the last of which fails. */
    static final String FAILING_STEPS = PASSING_STEPS.replace("85", "80");

    private Samples() {}

    /** Five lines: the tags, the heading and three steps. */
    static String passing(String tags, String name) {
        return tags + "\nScenario: " + name + "\n" + PASSING_STEPS;
    }

    static String failing(String tags, String name) {
        return tags + "\nScenario: " + name + "\n" + FAILING_STEPS;
    }

    /** The first scenario's heading is on line 3. */
    static String feature(String... scenarios) {
        return "Feature: Sample\n" + String.join("", scenarios);
    }

    /** The built-in ATP, with each answer to an input changed. */
    static Implementations atpWhoseAnswers(UnaryOperator<Reply<AtpOutput>> change) {
        return new Implementations() {
            @Override
            public <C, I, O> Subsystem<I, O> start(SubsystemType<C, I, O> type, C config) {
                Subsystem<I, O> builtIn = type.builtIn().apply(config);
                return new Subsystem<>() {
                    @Override
                    @SuppressWarnings("unchecked")
                    public Reply<O> input(long timeMs, I message) {
                        return (Reply<O>) change.apply((Reply<AtpOutput>) builtIn.input(timeMs, message));
                    }

                    @Override
                    public Reply<O> advance(long timeMs) {
                        return builtIn.advance(timeMs);
                    }
                };
            }
        };
    }
}
