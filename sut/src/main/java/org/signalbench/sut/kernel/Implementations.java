package org.signalbench.sut.kernel;

/** Decides whose implementation of each subsystem a simulation gets. */
public interface Implementations {
    Implementations BUILT_IN = new Implementations() {
        @Override
        public <C, I, O> Subsystem<I, O> start(SubsystemType<C, I, O> type, C config) {
            return type.builtIn().apply(config);
        }
    };

    <C, I, O> Subsystem<I, O> start(SubsystemType<C, I, O> type, C config);
}
