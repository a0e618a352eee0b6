package org.signalbench.steps.monitors;

/** A step argument that names a breach to be counted. Up to that step, the breach does not fail the scenario. */
public interface NamesBreach {
    Breach breach();
}
