package org.signalbench.sut.hardware;

import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.GnssFix;
import org.signalbench.sut.kernel.Simulation;

/** Gives fixes whose true error it does not know, so the protection level that it claims can be wrong. */
public final class GnssReceiver {
    private final Simulation simulation;
    private final String party;
    private final Random random;
    private final Component component;
    private @Nullable GnssEnvironment environment;
    private @Nullable Reception reception;
    private double injectedBiasM;
    private String noted = "";

    public GnssReceiver(Simulation simulation, String party) {
        this.simulation = simulation;
        this.party = party;
        random = simulation.random(party + ", GNSS signals from " + simulation.nowMs());
        component = new Component(simulation, party, "GNSS receiver");
    }

    public Component component() {
        return component;
    }

    /** Shifts every fix from now on, forwards if positive, and leaves the protection level as it is. */
    public void injectBias(double metres) {
        injectedBiasM = metres;
    }

    public boolean isBiased() {
        return injectedBiasM != 0 || (reception != null && reception.isBiased());
    }

    /** Null if there is none. */
    public @Nullable GnssFix fix(double trueM, GnssEnvironment here) {
        // Objects.equals tries identity first, and a record's own comparison is slow until it has been compiled.
        if (!Objects.equals(here, environment)) {
            environment = here;
            GnssEnvironment.Signals signals = here.signals();
            reception = signals == null ? null : new Reception(signals, random, simulation.nowMs());
            simulation.note(party, "GNSS environment", here.name(), "place");
        }
        GnssFix fix = reception == null ? null : reception.fix(trueM + injectedBiasM, simulation.nowMs());
        note(fix == null ? "blocked" : isBiased() ? "biased" : "received", here);
        return component.works() ? fix : null;
    }

    private void note(String state, GnssEnvironment here) {
        if (!state.equals(noted)) {
            noted = state;
            simulation.note(party, "GNSS signals", state, here.name());
        }
    }
}
