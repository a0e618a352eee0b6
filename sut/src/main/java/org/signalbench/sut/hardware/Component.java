package org.signalbench.sut.hardware;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.signalbench.sut.kernel.Simulation;

/** A device that can fail and be repaired, by order or at random. It may consist of several redundant units. */
public final class Component {
    private final Simulation simulation;
    private final String party;
    private final String name;
    private final List<Spells> unitFailures = new ArrayList<>();
    private boolean broken;
    private boolean worked = true;

    Component(Simulation simulation, String party, String name) {
        this.simulation = simulation;
        this.party = party;
        this.name = name;
    }

    /** Breaks all its units, or repairs them. Random failures go on meanwhile. */
    public void setBroken(boolean broken) {
        this.broken = broken;
    }

    /** From now on each unit fails and is repaired on its own. All work at first, and one that works is enough. */
    public void failAtRandom(Rates rates, int units) {
        unitFailures.clear();
        for (int unit = 1; unit <= units; unit++) {
            Random random = simulation.random(party + ", " + name + " " + unit + " from " + simulation.nowMs());
            unitFailures.add(new Spells(rates, random, simulation.nowMs(), false));
        }
    }

    public boolean works() {
        boolean works = !broken && (unitFailures.isEmpty() || anyUnitWorks());
        if (works != worked) {
            worked = works;
            simulation.note(party, name, works ? "repaired" : "failed", "fault");
        }
        return works;
    }

    private boolean anyUnitWorks() {
        return unitFailures.stream().anyMatch(failures -> !failures.isOn(simulation.nowMs()));
    }
}
