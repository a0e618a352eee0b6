package org.signalbench.sut.track;

/** Two ports that are joined. A port in no connection is a track end. */
public record Connection(End one, End other) {}
