package org.signalbench.sut.etcs;

/**
 * What a GNSS receiver says of its place along the track.
 *
 * @param antennaM the position of the balise antenna, to which the receiver refers its fixes
 * @param protectionLevelM VbdDynAcc: the error that the receiver claims not to exceed
 */
public record GnssFix(double antennaM, double protectionLevelM) {}
