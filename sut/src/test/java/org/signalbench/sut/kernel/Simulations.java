package org.signalbench.sut.kernel;

/** Simulations for tests that need no trace. */
public final class Simulations {
    private static final class Unobserved implements Observer {
        @Override
        public void input(String party, long timeMs, Object message) {}

        @Override
        public void output(String party, Output<?> output) {}

        @Override
        public void note(String party, Note note) {}
    }

    private Simulations() {}

    public static Simulation unobserved(long seed) {
        return new Simulation(Implementations.BUILT_IN, new Unobserved(), seed);
    }
}
