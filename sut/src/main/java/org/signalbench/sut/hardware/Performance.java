package org.signalbench.sut.hardware;

/** What a train can really do on level track, whatever its train data say. */
public record Performance(double tractionMps2, Brake service, Brake emergency) {
    public static final Performance STANDARD =
            new Performance(0.5, new Brake(0.8, 500, 1_000), new Brake(1.2, 500, 1_000));
}
