package org.signalbench.steps.monitors;

/** A step argument that names a breach to be counted. Such a breach is expected from the start of the scenario. */
public interface NamesBreach {
    Breach breach();
}
