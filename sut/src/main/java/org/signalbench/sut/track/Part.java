package org.signalbench.sut.track;

/** A piece of an element that lies in one TTD and one VSS. A TTD that is not subdivided is a VSS of the same name. */
public record Part(String ttd, String vss, double lengthM) {}
