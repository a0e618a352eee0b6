package org.signalbench.sut.etcs;

/**
 * Where a train's localisation unit believes its front to be.
 *
 * @param confidenceM L_doubt: how far the true front may be from the estimated one, either way
 * @param calibratedAtM where the front was at the last balise that the unit accepted
 */
public record PositionEstimate(double frontM, double confidenceM, double calibratedAtM) {}
