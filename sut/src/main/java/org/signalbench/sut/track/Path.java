package org.signalbench.sut.track;

import org.jspecify.annotations.Nullable;

/** Two ports that an element joins, one at each of its ends, and the lie that this needs, if any. */
public record Path(String a, String b, @Nullable Lie lie) {}
